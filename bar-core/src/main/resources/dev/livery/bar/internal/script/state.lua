-- lush.state, lush.signal, lush.store and lush.events: four faces of the one bus.
local _, core = ...
local bus, lush, expect = core.bus, core.lush, core.expect
local values = bus.values

local function named(name)
  return expect(name, "string", "a signal's name")
end

local function is_immediate(options, usual)
  core.check_options(options, { "immediate" }, "a watch")
  if type(options) ~= "table" or options.immediate == nil then return usual end
  return options.immediate
end

local function follow(name, callback, immediate)
  local release, live = core.hold(core.provider_of(name)), true
  core.check_signal(name)
  local stop = bus.watch(name, callback)
  -- What the script set before this watcher was added is announced when the bar starts.
  if not immediate and core.at_start and values[name] then
    core.at_start[#core.at_start + 1] = function()
      if live then callback(values[name], name) end
    end
  end
  return function()
    live = false
    stop()
    release()
  end
end

local state = {}
lush.state = state

function state.get(name, default)
  name = named(name)
  if not values[name] then core.check_signal(name) end
  return values[name] or default
end

function state.set(name, value)
  bus.set(named(name), core.text(value))
end

function state.update(fields)
  for name, value in pairs(expect(fields, "table", "what state.update takes")) do state.set(name, value) end
end

function state.snapshot()
  return bus.snapshot("")
end

function state.watch(name, callback, options)
  local immediate = is_immediate(options, true)
  name = named(name)
  local stop = follow(name, expect(callback, "function", "a watcher"), immediate)
  if immediate then callback(values[name], name) end
  return stop
end

function state.watch_many(names, callback, options)
  expect(callback, "function", "a watcher")
  local immediate, stops = is_immediate(options, true), {}
  local function changed()
    local now = {}
    for _, name in ipairs(names) do now[name] = values[name] end
    callback(now, names)
  end
  for i, name in ipairs(expect(names, "table", "the list of names")) do
    stops[i] = follow(named(name), changed, immediate)
  end
  if immediate then changed() end
  return function()
    for _, stop in ipairs(stops) do stop() end
  end
end

lush.signal = {}

function lush.signal.emit(name, value)
  state.set(name, value or "")
end

function lush.signal.on(name, callback, options)
  if name ~= "*" then return state.watch(name, callback, options) end
  local stop = bus.watch("*", expect(callback, "function", "a watcher"))
  if is_immediate(options, false) then
    for key, value in pairs(state.snapshot()) do callback(key, value) end
  end
  return stop
end

local Store = {}

function Store:get(name, default)
  if name == nil then return state.snapshot() end
  return state.get(name, default)
end

function Store:set(name, value)
  if type(name) == "table" then state.update(name) else state.set(name, value) end
end

function Store:watch(...) return state.watch(...) end

function Store:watch_many(...) return state.watch_many(...) end

function lush.store(initial)
  if initial ~= nil then state.update(initial) end
  return setmetatable({}, { __index = Store })
end

core.events = {
  on_key = function(name, callback) return bus.watch(named(name), expect(callback, "function", "a watcher")) end,
  on_any = function(callback) return lush.signal.on("*", callback) end,
}
