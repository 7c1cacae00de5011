-- Runs the user's functions so that neither an error nor an endless loop takes the bar with it.
local host, core = ...
local getinfo, sethook = debug.getinfo, debug.sethook
local create, resume, running = coroutine.create, coroutine.resume, coroutine.running
local pcall, error, type, tostring, collectgarbage = pcall, error, type, tostring, collectgarbage

local OURS = getinfo(1, "S").source
local NATIVE = _VERSION == "Lua 5.4"
local HOOKED_LEVEL = NATIVE and 2 or 1 -- LuaJ gives a hook no frame
local STEPS = 10000
local MAX_KILOBYTES = 256 * 1024

local ticks = 0 -- how often the hook has run
local outermost -- its value when the outermost guarded call began
local stopping -- the message, while a runaway is being unwound

-- Returns the file and the line of the nearest call that the user wrote.
function core.caller()
  for level = 1, 20 do
    local frame = getinfo(level, "Sl")
    if not frame then break end
    if frame.source ~= OURS and frame.source:sub(1, 1) == "@" and frame.currentline > 0 then
      return frame.source:sub(2), frame.currentline
    end
  end
  return core.file, 1
end

function core.here()
  local file, line = core.caller()
  return file .. ":" .. line .. ": "
end

-- Raises an error at the user's line, however deep in this module it is found.
function core.fail(message)
  error(core.here() .. message, 0)
end

function core.expect(value, kind, what)
  if kind == "string" and type(value) == "number" then return tostring(value) end
  if type(value) ~= kind then core.fail(what .. " must be a " .. kind .. ", not " .. type(value)) end
  return value
end

core.text = tostring

function core.warn(message)
  host("warn", core.here() .. message)
end

local function too_big()
  if NATIVE and collectgarbage("count") > MAX_KILOBYTES then
    collectgarbage()
    return collectgarbage("count") > MAX_KILOBYTES
  end
end

-- Once stopping, it raises at every instruction of the user's, so that no pcall can hold the loop open.
-- It never raises in this module, whose tables must stay whole.
local function hook()
  if not stopping then
    ticks = ticks + 1
    stopping = outermost and (host("overdue") or too_big() and "Lua holds more than 256 MB, so this was stopped") or nil
  end
  sethook(hook, "", stopping and 1 or STEPS)
  if stopping and getinfo(HOOKED_LEVEL, "S").source ~= OURS then core.fail(stopping) end
end

-- Has the limits looked at now, after a step that can cost much time or memory in few instructions.
function core.look()
  sethook(hook, "", 1)
end

local function look_after_each_collection()
  setmetatable({}, { __gc = function()
    core.look()
    look_after_each_collection()
  end })
end

local function watched(thread)
  sethook(thread, hook, "", STEPS)
  return thread
end

local function resumed(ok, ...)
  if not ok then error((...), 0) end
  return ...
end

function coroutine.create(body)
  return watched(create(body))
end

function coroutine.wrap(body)
  local thread = watched(create(body))
  return function(...) return resumed(resume(thread, ...)) end
end

-- Lua runs a message handler inside the hook that raised, where nothing could stop it.
local xpcall = xpcall
function _G.xpcall(body, handler, ...)
  return xpcall(body, function(problem)
    if stopping then return problem end
    return handler(problem)
  end, ...)
end

-- Lua shortens a long file name in a message; this puts it back.
local function spelled_out(problem)
  local ok, text = pcall(tostring, problem)
  text = ok and type(text) == "string" and text or "an error that is not text"
  return (text:gsub("%.%.%.([^:\n]+):", function(ending)
    for _, file in ipairs(core.files) do
      if file:sub(-#ending) == ending then return file .. ":" end
    end
  end))
end

-- Returns nothing if the call ends well, else the message and whether the call was a runaway.
function core.try(body, ...)
  local began, first = ticks, not outermost
  outermost = outermost or ticks
  local ok, problem = pcall(body, ...)
  local runaway = stopping and 2 * (ticks - began) >= ticks - outermost
  local message = not ok and (runaway or not stopping) and core.explained(spelled_out(problem)) or nil
  if runaway then
    -- The callers round it have done nothing wrong, and get their time again.
    host("rewind")
    message, outermost = message or stopping, ticks
    stopping = nil
  end
  if first then outermost = nil end
  return message, runaway
end

-- Reports a callback's error. Returns false for a runaway, which must not be called again.
function core.call(callback, ...)
  local message, runaway = core.try(callback, ...)
  if message then
    if not message:find(":%d+:") and type(callback) == "function" then
      local defined = getinfo(callback, "S")
      if defined.source ~= OURS then message = defined.source:sub(2) .. ":" .. defined.linedefined .. ": " .. message end
    end
    host("error", message)
  end
  return not runaway
end

function core.is_stopping()
  return stopping ~= nil
end

function core.reset_guard()
  outermost, stopping = nil, nil
end

look_after_each_collection()
sethook(hook, "", STEPS)
