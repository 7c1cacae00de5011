-- How modules read signals. A function that is followed runs again when a signal that it has read changes, and a provider
-- runs only while such a function read it on its last run. So a module costs nothing for the placeholders that its format lacks.
local host, core = ...
local bus, lush = core.bus, core.lush
local values, unpack = bus.values, table.unpack

local signals = {}
local reader -- of the function that is running

local function hold(self, name, start)
  local use, is_new = self.held[name] or {}, not self.held[name]
  self.held[name], use.run = use, self.run
  if is_new then use.stop = start() end
end

local function read(key)
  if reader then
    local seen = reader.seen[key] or { stop = bus.watch(key, reader.changed) }
    reader.seen[key], seen.value, seen.run = seen, values[key], reader.run
  end
  return values[key]
end

local function keep_only(run, uses)
  for name, use in pairs(uses) do
    if use.run ~= run then
      uses[name] = nil
      use.stop()
    end
  end
end

local function drop_unread(self)
  keep_only(self.run, self.seen)
  keep_only(self.run, self.held)
end

-- Reads any signal, with the provider that its name tells.
function signals.get(key)
  local provider = reader and core.provider_of(key)
  if provider then hold(reader, provider, function() return core.hold(provider) end) end
  return read(key)
end

-- Sets the signals that compute returns, now and whenever they may differ. Returns a function that runs it again, and one that ends this.
function signals.follow(compute)
  local self = { seen = {}, held = {}, run = 0 }
  local function update()
    local outer = reader
    reader, self.run = self, self.run + 1
    local ok, result = pcall(compute)
    reader = outer
    if not ok then error(result, 0) end
    drop_unread(self)
    for key, value in pairs(result) do
      if values[key] ~= value then bus.set(key, value) end
    end
  end
  -- A provider sets all its signals before it announces the first, so one run answers them all.
  function self.changed(value, key)
    if self.seen[key].value ~= value then update() end
  end
  update()
  return update, function()
    self.run = self.run + 1
    drop_unread(self)
  end
end

local function flattened(fields)
  local keys, words = {}, {}
  for key in pairs(fields) do keys[#keys + 1] = key end
  table.sort(keys)
  for _, key in ipairs(keys) do
    words[#words + 1] = key
    words[#words + 1] = type(fields[key]) == "table" and table.concat(fields[key], ",") or core.text(fields[key])
  end
  return words
end

local instances, counts = {}, {}

-- Each set of options gets a provider of its own, named as disk#1, so that two modules can show two disks.
local function instance_of(provider, words)
  local identity = provider .. "\0" .. table.concat(words, "\0")
  if instances[identity] then return instances[identity] end
  counts[provider] = (counts[provider] or 0) + 1
  local instance, users = { name = provider .. "#" .. counts[provider] }, 0
  function instance.start()
    users = users + 1
    if users == 1 then host("use", instance.name, unpack(words)) end
    return function()
      users = users - 1
      if users == 0 then host("unuse", instance.name) end
    end
  end
  instances[identity] = instance
  return instance
end

-- Returns what reads a provider. With no options, it is the one that lush.data and the widgets use.
function signals.provider(provider, options)
  local words = flattened(options or {})
  local instance = #words > 0 and instance_of(provider, words)
    or { name = provider, start = function() return core.hold(provider) end }
  local source, prefix = {}, "data." .. instance.name .. "."

  -- An empty signal reads as nil.
  function source.get(key)
    if reader then hold(reader, instance.name, instance.start) end
    local value = read(prefix .. key)
    return value ~= "" and value or nil
  end

  function source.number(key) return tonumber(source.get(key) or "") end

  function source.flag(key) return source.get(key) == "1" end

  function source.available() return (source.get("state") or "unavailable") ~= "unavailable" end

  -- These two return functions, for a table of placeholders.
  function source.text_of(key) return function() return source.get(key) end end

  function source.number_of(key) return function() return source.number(key) end end

  -- Returns the rows of a list, which read their fields when asked.
  function source.rows(noun)
    local rows = {}
    for i = 1, source.number(noun .. "_count") or 0 do
      rows[i] = setmetatable({}, { __index = function(_, field) return source.get(noun .. i .. "." .. field) end })
    end
    return rows
  end

  function source.call(command, arguments)
    if #words == 0 then return lush.data.call(provider, command, arguments) end
    return host("call", instance.name, command, unpack(flattened(arguments or {}))) == "true"
  end

  return source
end

-- Calls back each time that a signal is written, even with the same value, by emptying it again.
function signals.on_write(key, callback)
  bus.watch(key, function(value)
    if value ~= "" then
      bus.set(key, "")
      callback(value)
    end
  end)
end

return signals
