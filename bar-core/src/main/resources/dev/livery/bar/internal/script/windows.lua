-- lush.windows and lush.osd.
local host, core = ...
local bus, lush, expect = core.bus, core.lush, core.expect

local windows = {}
lush.windows = windows

local function change(name, how)
  name = expect(name, "string", "a window's name")
  if core.at_start then
    core.at_start[#core.at_start + 1] = function() change(name, how) end
    return
  end
  local visible = host("window", name, how)
  if visible then
    bus.set("window." .. name .. ".visible", visible)
  else
    core.warn("no window is called " .. name .. core.suggestion(name, windows.list()))
  end
end

function windows.open(name) change(name, "open") end

function windows.close(name) change(name, "close") end

function windows.toggle(name) change(name, "toggle") end

function windows.set_visible(name, visible) change(name, visible and "open" or "close") end

windows.show, windows.hide = windows.open, windows.close

function windows.is_visible(name)
  return host("window", expect(name, "string", "a window's name"), "ask") == "1"
end

function windows.list()
  return { host("windows") }
end

local osd = {}
lush.osd = osd
local OSD_OPTIONS = { "name", "window", "signals", "show_on", "timeout", "timeout_ms" }

function osd.bind(options)
  local name = expect(expect(options, "table", "the options of an OSD").name, "string", "the name of an OSD's window")
  core.check_options(options, OSD_OPTIONS, "osd.bind")
  local signals = options.signals or options.show_on
  if type(signals) == "string" then signals = { signals } end
  if type(signals) ~= "table" or #signals == 0 then core.fail("an OSD needs signals") end
  local seconds, timer = (tonumber(options.timeout or options.timeout_ms) or 1200) / 1000, nil
  local function show(_, key)
    if core.at_start or bus.first_reading[key] then return end
    windows.open(name)
    lush.scheduler.cancel(timer)
    timer = lush.scheduler.after(seconds, function() windows.close(name) end)
  end
  for _, key in ipairs(signals) do
    bus.watch(expect(key, "string", "a signal's name"), show)
    core.check_signal(tostring(key))
    core.served[#core.served + 1] = key
  end
end

function osd.create(options)
  local window = expect(expect(options, "table", "the options of an OSD").window, "table", "an OSD's window")
  core.check_options(options, OSD_OPTIONS, "osd.create")
  local name = options.name or window.name
  osd.bind({ name = name, signals = options.signals or options.show_on, timeout = options.timeout or options.timeout_ms })
  core.osd_windows[#core.osd_windows + 1] = window
  return { name = name, window = window }
end
