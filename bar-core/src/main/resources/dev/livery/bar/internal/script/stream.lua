-- lush.process.stream.
local host, core = ...
local lush, expect, commands = core.lush, core.expect, core.commands

local FIRST_PAUSE, LONGEST_PAUSE, SHORTEST_PAUSE = 1, 30, 0.1
local SETTLED_SECONDS = 10 -- a command that ran for this long was not failing at its start

local readers = {} -- by the id of a run

function core.handlers.line(id, line)
  local reader = readers[id]
  if reader then reader(line) end
end

return function(command, callback, options)
  command = expect(command, "string", "a command")
  expect(callback, "function", "the callback of process.stream")
  options = options == nil and {} or expect(options, "table", "the options of process.stream")
  core.check_options(options, { "restart", "queue_policy", "on_exit", "quiet" }, "process.stream")
  local restart, on_exit, policy = options.restart, options.on_exit, options.queue_policy or "all"
  if on_exit ~= nil then expect(on_exit, "function", "on_exit") end
  if policy ~= "all" and policy ~= "latest" then core.warn("queue_policy must be all or latest") end
  local fixed_pause = restart and restart ~= true and math.max(SHORTEST_PAUSE, core.milliseconds(restart) / 1000)
  local report = commands.reporter(command, options)
  local pause, stopped, id, timer = FIRST_PAUSE, false, nil, nil

  local function halt()
    lush.scheduler.cancel(timer)
    if id then
      host("end_stream", id)
      commands.forget(id)
      readers[id], id = nil, nil
    end
  end

  local function stop()
    stopped = true
    halt()
  end

  local function start()
    if stopped then return end
    halt()
    local began = os.time()
    id = commands.await(function(_, status, errors, fault)
      readers[id], id = nil, nil
      report(status, errors, fault)
      if status == 0 or os.time() - began >= SETTLED_SECONDS then pause = FIRST_PAUSE end
      if restart ~= false then timer = lush.scheduler.after(fixed_pause or pause, start) end
      pause = math.min(2 * pause, LONGEST_PAUSE)
      if on_exit and not core.call(on_exit, status, errors) then stop() end
    end)
    readers[id] = function(line)
      if not core.call(callback, line) then stop() end
    end
    host("stream", command, policy, id)
  end

  start()
  return commands.handle(stop, start)
end
