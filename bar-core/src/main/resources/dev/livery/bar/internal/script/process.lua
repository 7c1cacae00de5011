-- lush.process, and the standard functions that start commands, which get the same bounds.
local host, core = ...
local lush, expect = core.lush, core.expect

local TIMEOUT = 30
local STANDARD = {} -- the options of os.execute and io.popen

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

-- Returns a function that warns of how a run has failed, unless the run before it failed in the same way.
local function reporter(command, options)
  local place, quiet, last = core.here(), option(options, "quiet"), nil
  return function(status, errors, fault)
    local failure = fault ~= "" and fault or status ~= 0 and not quiet and "ended with status " .. status or nil
    if failure and failure ~= last then
      local said = errors == "" and "" or ": " .. errors:gsub("%s*\n%s*", " | "):gsub("%c", " ")
      host("warn", place .. "the command " .. command:sub(1, 200):gsub("%c", " ") .. " " .. failure .. said)
    end
    last = failure
  end
end

local function run(how, command, options)
  command = command_of(command)
  local output, status, errors, fault = host(how, command, timeout_of(options))
  status = tonumber(status)
  if status ~= 0 then
    -- os.execute and io.popen give their caller the status, and are often run only to learn it.
    reporter(command, options == STANDARD and { quiet = errors == "" } or options)(status, errors, fault)
  end
  core.look()
  return output, status
end

local function ending(status)
  return status == 0 or nil, "exit", status
end

local process = {}
lush.process = process

function process.capture(command, options)
  core.check_options(options, { "timeout", "quiet" }, "process.capture")
  return trimmed((run("capture", command, options)))
end

function process.spawn(command, options)
  core.check_options(options, { "detach" }, "process.spawn")
  return host("spawn", command_of(command), tostring(option(options, "detach")), core.here()) == "true"
end

local commands = { reporter = reporter }
core.commands = commands
local waiting, last = {}, 0

-- Returns the id of a new run, at whose end the function gets the output, the status, the errors and the fault.
function commands.await(finish)
  last = last + 1
  waiting[tostring(last)] = finish
  return tostring(last)
end

function commands.forget(id)
  waiting[id] = nil
end

function commands.handle(stop, refresh)
  return setmetatable({ stop = stop, refresh = refresh }, { __call = stop })
end

function core.handlers.finished(id, output, status, errors, fault)
  local finish = waiting[id]
  waiting[id] = nil
  if finish then finish(output, tonumber(status), errors, fault) end
end

function process.run(command, callback, options)
  command = command_of(command)
  if callback ~= nil then expect(callback, "function", "the callback of process.run") end
  core.check_options(options, { "timeout", "quiet", "trim" }, "process.run")
  local report = reporter(command, options)
  host("start", command, timeout_of(options), commands.await(function(output, status, errors, fault)
    report(status, errors, fault)
    if callback then core.call(callback, option(options, "trim") == false and output or trimmed(output), status, errors) end
  end))
end

function process.watch(command, seconds, callback, options)
  command = command_of(command)
  expect(callback, "function", "the callback of process.watch")
  core.check_options(options, { "timeout", "quiet", "queue_policy" }, "process.watch")
  local policy, timeout, report = option(options, "queue_policy") or "latest", timeout_of(options), reporter(command, options)
  if policy ~= "latest" and policy ~= "drop" then core.warn("queue_policy must be latest or drop") end
  local busy, again, stopped, timer = false, false, false, nil
  local function stop()
    stopped = true
    lush.scheduler.cancel(timer)
  end
  local function refresh()
    again = busy
    if busy or stopped then return end
    busy = true
    host("start", command, timeout, commands.await(function(output, status, errors, fault)
      if stopped then return end
      report(status, errors, fault)
      if fault == "" and not core.call(callback, trimmed(output), status, errors) then stop() end
      busy = false
      if again then refresh() end
    end))
  end
  timer = lush.scheduler.every(seconds, function()
    if not busy or policy ~= "drop" then refresh() end
  end)
  refresh()
  return commands.handle(stop, refresh)
end

function process.stream(command, callback, options)
  return (core.part("stream")(command, callback, options))
end

function os.execute(command)
  if command == nil then return true end
  return ending(select(2, run("execute", command, STANDARD)))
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
    output, status = run("capture", command, STANDARD)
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
      status = select(2, run("execute", "exec <" .. quoted(name) .. "\n" .. command_of(command), STANDARD))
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
