-- The signal bus. A write in a watcher is readable at once and announced afterwards, so watchers never nest.
local host, core = ...
local pairs, ipairs, next, select = pairs, ipairs, next, select

local MAX_KEYS = 100000
local MAX_VALUE_LENGTH = 1024 * 1024
local MAX_TURNS = 1000 -- of one key, in answer to one write
local MAX_ANSWERS = 200000

local values, size = {}, 0
local watchers = {} -- by key; a list is replaced, never changed, so that it can be walked meanwhile
local queue, queued, head, tail = {}, {}, 1, 0
local draining = false
local bus = { values = values, first_reading = {} }
core.bus = bus

local function store(key, value)
  if values[key] == value then return false end
  if values[key] == nil then size = size + 1 end
  values[key] = value
  if not queued[key] then
    tail = tail + 1
    queue[tail], queued[key] = key, true
  end
  return true
end

local function announce(list, first, second)
  for _, watcher in ipairs(list or {}) do
    if watcher.callback and not core.call(watcher.callback, first, second) then watcher.stop() end
  end
end

function bus.drain()
  if draining then return end
  draining = true
  local turns, answers = {}, 0
  while head <= tail and not core.is_stopping() do
    local key = queue[head]
    queue[head], queued[key], head = nil, nil, head + 1
    turns[key], answers = (turns[key] or 0) + 1, answers + 1
    if turns[key] <= MAX_TURNS and answers <= MAX_ANSWERS then
      announce(watchers[key], values[key], key)
      announce(watchers["*"], key, values[key])
    elseif turns[key] == MAX_TURNS + 1 or answers == MAX_ANSWERS + 1 then
      local watcher = (watchers[key] or watchers["*"] or {})[1]
      host("error", (watcher and watcher.place or "") .. "watchers keep feeding the signal " .. key .. ", so they were stopped")
    end
    bus.first_reading[key] = nil
  end
  draining = false
end

function bus.reset()
  draining = false
end

function bus.set(key, value)
  if #value > MAX_VALUE_LENGTH then core.fail("the value of " .. key .. " is larger than 1 MB") end
  if values[key] == nil and size >= MAX_KEYS then core.fail("there are " .. MAX_KEYS .. " signals already") end
  -- A provider's control key acts even when the same value is written twice.
  if store(key, value) or core.provider_of(key) then host("set", key, value) end
  bus.drain()
end

-- Takes keys and values that the bar already knows of, and announces them once all are stored.
function bus.publish(...)
  local words = { ... }
  for i = 1, select("#", ...), 2 do
    if values[words[i]] == nil then bus.first_reading[words[i]] = true end
    store(words[i], words[i + 1])
  end
  bus.drain()
end

-- The same for keys that nothing watches, and so with no announcement.
function bus.remember(...)
  local words = { ... }
  for i = 1, select("#", ...), 2 do
    if values[words[i]] == nil then size = size + 1 end
    values[words[i]] = words[i + 1]
  end
end

-- Calls back with the value and the key; for the key "*", with the key and the value. Returns a stop function.
function bus.watch(key, callback)
  local watcher = { callback = callback, place = core.here() }
  local function replace(added)
    local list = {}
    for _, other in ipairs(watchers[key] or {}) do
      if other.callback then list[#list + 1] = other end
    end
    list[#list + 1] = added
    watchers[key] = next(list) and list or nil
  end
  function watcher.stop()
    watcher.callback = nil
    replace(nil)
    if not watchers[key] then host("unwatch", key) end
  end
  if not watchers[key] then host("watch", key) end
  replace(watcher)
  return watcher.stop
end

function bus.snapshot(prefix)
  local copy = {}
  for key, value in pairs(values) do
    if key:sub(1, #prefix) == prefix then copy[key] = value end
  end
  return copy
end
