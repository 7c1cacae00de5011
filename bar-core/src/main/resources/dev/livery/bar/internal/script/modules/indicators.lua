-- What is on or off: the idle inhibitor, the lock keys, and the use of the microphone, the screen and the camera.
local _, core = ...
local module, signals = core.part("modules/module"), core.part("modules/signals")
local lush = core.lush

local modules = {}

function modules.idle_inhibitor(given)
  local m = module.new("idle_inhibitor", given, { start_activated = "boolean", timeout = "number" })
  local idle, timer = signals.provider("idle"), nil
  local function status() return idle.flag("inhibited") and "activated" or "deactivated" end
  if m.options.timeout then
    core.bus.watch("data.idle.inhibited", function(inhibited)
      lush.scheduler.cancel(timer)
      timer = inhibited == "1" and lush.scheduler.after(60 * m.options.timeout, function() lush.idle.set_inhibited(false) end)
    end)
  end
  if m.options.start_activated then lush.idle.set_inhibited(true) end
  return module.show(m, {
    format = "", tooltip = "The screen may sleep", tooltip_states = { activated = "The screen stays awake" },
    image = function() return idle.flag("inhibited") and "view-reveal-symbolic" or "view-conceal-symbolic" end,
    main = "status", status = function() return { status() } end, values = { status = status },
    actions = { toggle = lush.idle.toggle }, buttons = { left = "toggle" }, keeps_buttons = true,
  })
end

-- Returns a definition for each of the wanted names that is known.
local function each_of(m, option, usual, known, define)
  local definitions = {}
  for _, name in ipairs(m.options[option] or usual) do
    if known[name] then
      definitions[#definitions + 1] = define(name, known[name])
    else
      core.warn(m.title .. ": " .. option .. " takes " .. table.concat(core.part("modules/options").keys(known), ", ") .. ", not " .. name)
    end
  end
  return definitions
end

function modules.lock_keys(given)
  local m = module.new("lock_keys", given, { keys = "{string}" })
  local lights = signals.provider("lock_keys")
  return module.show_row(m, each_of(m, "keys", { "caps" }, { caps = "Caps", num = "Num", scroll = "Scroll" }, function(key, name)
    return {
      format = "", format_states = { locked = "{name} Lock" }, format_icons = { locked = "locked", unlocked = "unlocked" },
      main = "name", shown = lights.available, values = { name = function() return name end },
      status = function() return { key .. "lock", lights.flag(key) and "locked" or "unlocked" } end,
    }
  end))
end

local USES = {
  screen = { name = "Screen shared", image = "video-display-symbolic" },
  camera = { name = "Camera in use", image = "camera-web-symbolic" },
  microphone = { name = "Microphone in use", image = "audio-input-microphone-symbolic" },
  playback = { name = "Sound playing", image = "audio-speakers-symbolic" },
}

function modules.privacy(given)
  local m = module.new("privacy", given, { show = "{string}", ignore = "{string}" })
  local privacy = signals.provider("privacy", { ignore = m.options.ignore })
  return module.show_row(m, each_of(m, "show", { "screen", "camera", "microphone" }, USES, function(kind, use)
    return {
      format = "", tooltip = "<b>{name}</b>\n{apps}", image = function() return use.image end,
      main = "apps", shown = function() return privacy.flag(kind) end, status = function() return { kind } end,
      values = { name = function() return use.name end, apps = privacy.text_of(kind .. "_apps") },
    }
  end))
end

return modules
