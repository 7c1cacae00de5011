-- lush.data, and the modules that send commands to providers.
local host, core = ...
local bus, lush, expect = core.bus, core.lush, core.expect
local unpack = table.unpack

local names = { host("providers") }
local known, users = { notification = true }, {}
for _, name in ipairs(names) do known[name] = true end

local function flattened(options, what)
  local words = {}
  for key, value in pairs(options == nil and {} or expect(options, "table", what)) do
    if key ~= "immediate" then
      words[#words + 1] = tostring(key)
      words[#words + 1] = core.text(value)
    end
  end
  return unpack(words)
end

local function checked(name)
  if not known[name] then core.fail("unknown data provider: " .. tostring(name) .. core.suggestion(name, names)) end
  return name
end

function core.provider_of(key)
  return key:match("^data%.([^.]+)%.") or key:match("^(notification)%.")
end

local read, read_count = {}, 0

-- Has a key looked up, once, among those that its provider declares.
function core.check_signal(key)
  if read[key] or read_count == 1000 or not core.provider_of(key) then return end
  read[key], read_count = true, read_count + 1
  host("reads", key, core.here())
end

local data = {}
lush.data = data

function data.list()
  return { unpack(names) }
end

function data.use(name, options)
  if options ~= nil then
    for _, fault in ipairs({ host("options", checked(name), flattened(options, "a provider's options")) }) do core.warn(fault) end
  end
  if not users[checked(name)] then host("use", name, flattened(options, "a provider's options")) end
  users[name] = (users[name] or 0) + 1
end

function data.unuse(name)
  local count = users[checked(name)]
  users[name] = count and count > 1 and count - 1 or nil
  if count == 1 then host("unuse", name) end
end

-- Uses a provider until the result is called.
function core.hold(name, options)
  if not name then return function() end end
  data.use(name, options)
  return function()
    if name then data.unuse(name) end
    name = nil
  end
end

-- Starts the provider of a key that a widget or an OSD reads. Returns false if there is none of that name.
function core.serve(key)
  local name = core.provider_of(key)
  if known[name] then data.use(name) end
  return not name or known[name] or false
end

function data.snapshot(name)
  return bus.snapshot("data." .. checked(name) .. ".")
end

function data.watch(name, options, callback)
  if type(options) == "function" then options, callback = callback, options end
  expect(callback, "function", "the callback of data.watch")
  local release, prefix = core.hold(checked(name), options), "data." .. name .. "."
  local stop = bus.watch("*", function(key)
    if key:sub(1, #prefix) == prefix then callback(data.snapshot(name)) end
  end)
  if not options or options.immediate ~= false then callback(data.snapshot(name)) end
  return function()
    stop()
    release()
  end
end

local commanded = {}

function data.call(name, command, arguments)
  if not commanded[checked(name)] then commanded[name] = core.hold(name) end
  return host("call", name, expect(command, "string", "a command's name"), flattened(arguments, "a command's arguments")) == "true"
end

-- Makes a function that sends a provider a command, with its arguments under these names.
function core.provider_command(name, command, ...)
  local keys = { ... }
  return function(...)
    local arguments = {}
    for i, key in ipairs(keys) do arguments[key] = (select(i, ...)) end
    return known[name] == true and data.call(name, command, arguments)
  end
end

function data.focused_window_iconify(options)
  options = options == nil and {} or expect(options, "table", "the options")
  core.check_options(options, { "rules", "fallback", "fallback_icon", "class_key", "title_key", "icon_key", "text_key", "target_key" },
    "data.focused_window_iconify")
  local function key(name, ending) return options[name] or "data.compositor.focused_window." .. ending end
  local class_key, title_key = key("class_key", "app_id"), key("title_key", "title")
  local function matches(pattern, text) return pattern == nil or host("glob", tostring(pattern), text) == "true" end
  return lush.state.watch_many({ class_key, title_key }, function(now)
    local tokens = { class = now[class_key] or "", title = now[title_key] or "" }
    local chosen = {}
    for _, rule in ipairs(options.rules or {}) do
      if matches(rule.class, tokens.class) and matches(rule.title, tokens.title) then chosen = rule end
    end
    tokens.icon, tokens.text = chosen.icon or options.fallback_icon or "", chosen.text or tokens.title
    lush.state.set(key("icon_key", "icon"), tokens.icon)
    lush.state.set(key("text_key", "text"), tokens.text)
    lush.state.set(key("target_key", "display"), ((options.fallback or "{title}"):gsub("{(%a+)}", tokens)))
  end)
end
