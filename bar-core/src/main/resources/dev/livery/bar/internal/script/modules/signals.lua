-- How modules read signals. A function that is followed runs again when a signal that it has read changes, and a provider
-- runs only while such a function has read it. So a module costs nothing for the placeholders that its format lacks.
local host, core = ...
local bus, lush = core.bus, core.lush
local values, unpack = bus.values, table.unpack

local signals = {}
local reader -- of the function that is running

local function hold(self, name, start)
  if not self.held[name] then
    self.held[name] = true
    self.stops[#self.stops + 1] = start()
  end
end

local function read(key)
  if reader then
    if reader.seen[key] == nil then reader.stops[#reader.stops + 1] = bus.watch(key, reader.changed) end
    reader.seen[key] = values[key] or false
  end
  return values[key]
end

-- Reads any signal, with the provider that its name tells.
function signals.get(key)
  local provider = reader and core.provider_of(key)
  if provider then hold(reader, provider, function() return core.hold(provider) end) end
  return read(key)
end

-- Sets the signals that compute returns, now and whenever they may differ. Returns a function that runs it again, and one that ends this.
function signals.follow(compute)
  local self = { seen = {}, held = {}, stops = {} }
  local function update()
    local outer = reader
    reader = self
    local ok, result = pcall(compute)
    reader = outer
    if not ok then error(result, 0) end
    for key, value in pairs(result) do
      if values[key] ~= value then bus.set(key, value) end
    end
  end
  -- A provider sets all its signals before it announces the first, so one run answers them all.
  function self.changed(value, key)
    if self.seen[key] ~= value then update() end
  end
  update()
  return update, function()
    for _, stop in ipairs(self.stops) do stop() end
    self.stops = {}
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
