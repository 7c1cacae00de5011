-- Real-time signals, which users' scripts and key bindings send with `pkill -RTMIN+8 waybar`. The JVM cannot take
-- those, and the bar has another name, so a shell of that name takes them and prints their numbers.
local host, core = ...

local MAX_NUMBER = 30
-- SIGRTMIN is 34 with glibc. The name comes last, since a signal that has no trap yet would end the shell.
local LISTENER = [[
sleep 2147483647 >/dev/null 2>&1 &
n=0; while [ $n -le 30 ]; do trap "echo $n" $((34 + n)); n=$((n + 1)); done
trap 'kill -USR1 $PPID' USR1; trap 'kill -USR2 $PPID' USR2
printf waybar >/proc/self/comm
while kill -0 $! 2>/dev/null; do wait; done]]

local realtime, callbacks = {}, nil

function realtime.on(title, number, callback)
  if number < 1 or number > MAX_NUMBER or number % 1 ~= 0 then
    return core.warn(title .. ": signal must be a whole number from 1 to " .. MAX_NUMBER)
  end
  if not callbacks then
    callbacks = {}
    host("modules", "survive_realtime_signals", "")
    core.lush.process.stream(LISTENER, function(line)
      for _, each in ipairs(callbacks[tonumber(line) or 0] or {}) do each() end
    end, { restart = 1, quiet = true })
  end
  callbacks[number] = callbacks[number] or {}
  table.insert(callbacks[number], callback)
end

return realtime
