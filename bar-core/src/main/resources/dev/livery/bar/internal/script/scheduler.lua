-- lush.scheduler.
local host, core = ...
local lush, expect = core.lush, core.expect

local timers, last = {}, 0

function core.milliseconds(seconds, usual)
  local number = seconds == nil and usual or tonumber(seconds)
  if not number or number ~= number then core.fail("a time must be a number of seconds, not " .. tostring(seconds)) end
  return math.floor(math.max(1, math.min(number * 1000 + 0.5, 2147483647)))
end

local function schedule(seconds, callback, repeats)
  local timer = { callback = expect(callback, "function", "a timer's callback"), repeats = repeats }
  last = last + 1
  local refusal = host("timer", last, core.milliseconds(seconds, 1), tostring(repeats))
  if refusal then core.fail(refusal) end
  timers[last] = timer
  return last
end

local scheduler = {}
lush.scheduler = scheduler

function scheduler.after(seconds, callback) return schedule(seconds, callback, false) end

function scheduler.every(seconds, callback) return schedule(seconds, callback, true) end

function scheduler.cancel(id)
  -- The handle of process.watch or process.stream stops itself.
  if type(id) == "table" and getmetatable(id) then return id() end
  id = tonumber(id)
  if id and timers[id] then
    timers[id] = nil
    host("cancel", math.floor(id))
  end
end

function core.handlers.timer(id)
  id = tonumber(id)
  local timer = timers[id]
  if not timer then return end
  if not timer.repeats then timers[id] = nil end
  if not core.call(timer.callback) then scheduler.cancel(id) end
end
