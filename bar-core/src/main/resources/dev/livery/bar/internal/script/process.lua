-- lush.process, and the standard functions that start commands, which get the same bounds.
local host, core = ...
local lush, expect = core.lush, core.expect

local TIMEOUT = 30

local function command_of(command)
  return expect(command, "string", "a command")
end

local function option(options, name)
  if type(options) == "table" then return options[name] end
  return nil
end

local function timeout_of(options)
  return core.milliseconds(option(options, "timeout"), TIMEOUT)
end

-- A pattern that trims both ends takes quadratic time on a long run of spaces.
local function trimmed(text)
  local first, last = text:find("%S"), #text
  if not first then return "" end
  while text:find("^%s", last) do last = last - 1 end
  return text:sub(first, last)
end

local function complaint(command, fault)
  return "the command " .. command:sub(1, 200) .. " " .. fault
end

local function run(how, command, options)
  local output, status, fault = host(how, command_of(command), timeout_of(options))
  if fault ~= "" then core.warn(complaint(command, fault)) end
  core.look()
  return output, tonumber(status)
end

local function ending(status)
  return status == 0 or nil, "exit", status
end

local process = {}
lush.process = process

function process.capture(command, options)
  return trimmed((run("capture", command, options)))
end

function process.spawn(command, options)
  local fault = host("spawn", command_of(command), tostring(option(options, "detach")))
  if fault then core.warn(complaint(command, fault)) end
  return not fault
end

local waiting, last = {}, 0

function process.watch(command, seconds, callback, options)
  command = command_of(command)
  expect(callback, "function", "the callback of process.watch")
  local policy, timeout, place = option(options, "queue_policy") or "latest", timeout_of(options), core.here()
  if policy ~= "latest" and policy ~= "drop" then core.warn("queue_policy must be latest or drop") end
  last = last + 1
  local id, busy, again, timer = last, false, false, nil
  local function stop()
    waiting[id] = nil
    lush.scheduler.cancel(timer)
  end
  local function tick()
    if busy then
      again = policy ~= "drop"
    else
      busy = true
      host("start", command, timeout, id)
    end
  end
  waiting[id] = function(output, fault)
    busy = false
    if fault ~= "" then
      host("warn", place .. complaint(command, fault))
    elseif not core.call(callback, trimmed(output)) then
      stop()
    end
    if again and waiting[id] then
      again = false
      tick()
    end
  end
  timer = lush.scheduler.every(seconds, tick)
  tick()
  return setmetatable({}, { __call = stop })
end

function core.handlers.finished(id, output, fault)
  local finish = waiting[tonumber(id)]
  if finish then finish(output, fault) end
end

function os.execute(command)
  if command == nil then return true end
  return ending(select(2, run("execute", command)))
end

function os.exit(status)
  host("exit", (status == nil or status == true) and 0 or tonumber(status) or 1)
  core.fail("os.exit was called")
end

local function quoted(text)
  return "'" .. text:gsub("'", "'\\''") .. "'"
end

-- The command runs to its end before its output can be read, or after its input has been written.
function io.popen(command, mode)
  local pipe, name = {}, host("scratch")
  local file, status = io.open(name, "w+b"), nil
  if mode ~= "w" then
    local output
    output, status = run("capture", command)
    file:write(output)
    file:flush()
    file:seek("set")
    os.remove(name)
  end
  for _, method in ipairs({ "read", "lines", "flush", "setvbuf" }) do
    pipe[method] = function(_, ...) return file[method](file, ...) end
  end
  function pipe.write(_, ...)
    file:write(...)
    return pipe
  end
  function pipe.close()
    file:close()
    if not status then
      status = select(2, run("execute", "exec <" .. quoted(name) .. "\n" .. command_of(command)))
      os.remove(name)
    end
    return ending(status)
  end
  return setmetatable(pipe, { __close = pipe.close })
end

local close = io.close
function io.close(file)
  if type(file) == "table" then return file:close() end
  if file == nil then return close() end
  return close(file)
end
