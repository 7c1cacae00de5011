-- Modules whose data is the user's: what a command prints, a picture, and any signals.
local host, core = ...
local format, module, signals = core.part("modules/format"), core.part("modules/module"), core.part("modules/signals")
local lush = core.lush

-- A click's command is the user's and cannot be waited for, so it gets a moment to have its effect.
local SECONDS_AFTER_COMMAND = 0.2
-- Looking for updates can take minutes.
local TIMEOUT = 300
local MAX_PAUSE = 60
local MAX_FIELD_BYTES = 100000

local modules = {}

-- A configuration that is only checked, or that fails further down, must not run the user's commands.
local function at_start(step)
  if core.at_start then table.insert(core.at_start, step) else step() end
end

-- Runs exec if exec_if succeeds, at the start and at each interval. Returns a function that does so again.
local function poll(options, printed)
  local busy, again, report, run = false, false, core.commands.reporter(options.exec), nil
  local function finish(output)
    busy = false
    printed(output)
    if again then run() end
  end
  local function execute()
    if not options.exec then return finish("") end
    lush.process.run(options.exec, function(output, status, errors)
      report(status, errors, "")
      finish(status == 0 and output ~= "" and output ~= "\n" and output or nil)
    end, { timeout = options.timeout or TIMEOUT, quiet = true, trim = false })
  end
  function run()
    again = busy
    if busy then return end
    busy = true
    if not options.exec_if then return execute() end
    lush.process.run(options.exec_if, function(_, status)
      if status == 0 then execute() else finish(nil) end
    end, { timeout = options.timeout or TIMEOUT, quiet = true })
  end
  if type(options.interval) == "number" then lush.scheduler.every(options.interval, run) end
  if options.exec or options.exec_if then at_start(run) else run() end
  return run
end

-- A command that ends well has said all that it has to say, unless restart_interval asks for more.
-- Returns a function that starts it again now, if it has ended.
local function stream(options, printed)
  local pause, report, start = 1, core.commands.reporter(options.exec), nil
  local running, timer = false, nil
  local function ended(status, errors)
    running = false
    report(status, errors, "")
    if status ~= 0 then printed(nil) end
    if status ~= 0 or options.restart_interval then timer = lush.scheduler.after(options.restart_interval or pause, start) end
    pause = math.min(2 * pause, MAX_PAUSE)
  end
  local function heard(line)
    pause = 1
    printed(line ~= "" and line or nil)
  end
  function start()
    if running then return end
    running = true
    lush.scheduler.cancel(timer)
    lush.process.stream(options.exec, heard, { restart = false, quiet = true, queue_policy = "latest", on_exit = ended })
  end
  at_start(start)
  return start
end

local function refresh_on_signals(m, refresh)
  if m.options.refresh_on then signals.on_write(m.options.refresh_on, refresh) end
  if m.options.signal then core.part("modules/realtime").on(m.title, m.options.signal, refresh) end
end

local function text_of(value)
  return (type(value) == "string" or type(value) == "number") and core.text(value):sub(1, MAX_FIELD_BYTES) or nil
end

local function from_lines(output)
  local text, tooltip, class = output:gsub("\r", ""):match("^([^\n]*)\n?([^\n]*)\n?([^\n]*)")
  return { text = text_of(text), tooltip = tooltip ~= "" and text_of(tooltip) or nil, classes = { class ~= "" and class or nil } }
end

local function from_json(output)
  local ok, object = pcall(lush.json.decode, output)
  -- Waybar reads only the first line, so some scripts print more.
  if not ok then ok, object = pcall(lush.json.decode, output:match("^[^\n]*")) end
  if not ok or type(object) ~= "table" then return nil end
  local classes = {}
  for _, class in ipairs(type(object.class) == "table" and object.class or { object.class }) do classes[#classes + 1] = text_of(class) end
  return {
    text = text_of(object.text), tooltip = text_of(object.tooltip), alt = text_of(object.alt), classes = classes,
    percentage = tonumber(text_of(object.percentage) or ""),
  }
end

local function checked_interval(m)
  local interval = m.options.interval
  if interval and interval ~= "once" and not (type(interval) == "number" and interval > 0) then
    core.warn(m.title .. ': interval must be a number of seconds or "once"')
    m.options.interval = "once"
  end
end

function modules.script(given)
  local m = module.new("script", given, {
    exec = "string", exec_if = "string", interval = "number string", restart_interval = "number", refresh_on = "string",
    exec_on_event = "boolean", json = "boolean", escape = "boolean", hide_empty = "boolean", timeout = "number", signal = "number",
  })
  checked_interval(m)
  local options, place, refresh = m.options, core.here(), nil
  local now = not options.exec and not options.exec_if and from_lines("") or nil
  local function printed(output)
    now = output and (options.json and options.exec and from_json or from_lines)(output)
    if output and not now then host("warn", place .. "the command " .. options.exec:sub(1, 200) .. " printed no JSON object") end
    m.update()
  end
  local function shown(text) return options.escape and text or format.markup(text) end
  local on_demand = (options.refresh_on or options.signal) and not options.restart_interval
  local polls = options.exec_if or options.exec and (options.interval or on_demand)
  local widget = module.show(m, {
    format = "{text}", tooltip = "{tooltip}", main = "text",
    shown = function() return now and not (options.hide_empty and (now.text or "") == "") end,
    status = function() return now and now.classes end, icon_keys = function() return { now.alt } end,
    level = function() return now and (now.percentage or tonumber(now.text or "")) end,
    icon_level = function() return now.percentage end,
    values = {
      text = function() return shown(now.text) end,
      alt = function() return shown(now.alt) end, tooltip = function() return shown(now.tooltip or now.text) end,
      percentage = function() return now.percentage or 0 end,
    },
    actions = { refresh = function() if refresh then refresh() end end },
    after_command = polls and options.exec_on_event ~= false and function() lush.scheduler.after(SECONDS_AFTER_COMMAND, refresh) end,
  })
  refresh = polls and poll(options, printed) or options.exec and stream(options, printed)
  if refresh then refresh_on_signals(m, refresh) end
  return widget
end

function modules.image(given)
  local m = module.new("image", given, { path = "string", exec = "string", interval = "number string", refresh_on = "string", signal = "number" })
  checked_interval(m)
  local options, now, odd = m.options, nil, false
  options.image = true
  local widget = module.show(m, {
    format = "", tooltip = "{tooltip}", shown = function() return now end,
    -- An image is read again when its signal changes, and minds no space after the path.
    image = function() return now.text .. (odd and " " or "") end,
    values = { tooltip = function() return format.markup(now.tooltip) end },
  })
  local refresh = poll(options, function(output)
    now, odd = output and from_lines(options.exec and output or options.path or ""), not odd
    if now and now.text == "" then now = nil end
    m.update()
  end)
  refresh_on_signals(m, refresh)
  return widget
end

function modules.text(given)
  local m = module.new("text", given, { bind = "string" })
  local key = m.options.bind
  if key then
    m.options.binds = m.options.binds or {}
    m.options.binds.value = key
  end
  return module.show(m, {
    format = key and "{value}" or "", main = "value", values = {},
    shown = function() return not key or (signals.get(key) or "") ~= "" end,
    level = function() return key and tonumber(signals.get(key) or "") end,
    status = function() return { key and (signals.get(key) or ""):match("^%a[%w_-]*$") } end,
  })
end

return modules
