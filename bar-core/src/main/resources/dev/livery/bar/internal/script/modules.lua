-- lush.modules. Each file of modules/ is read when a configuration first calls one of its modules.
local _, core = ...

local FILES = {
  audio = { "audio", "microphone" },
  backlight = { "backlight" },
  bluetooth = { "bluetooth" },
  clock = { "clock" },
  compositor = { "window", "mode", "scratchpad", "language" },
  containers = { "bar", "group", "drawer", "graph", "workspaces", "taskbar", "tray" },
  indicators = { "idle_inhibitor", "lock_keys", "privacy" },
  mpris = { "mpris" },
  network = { "network" },
  notifications = { "notifications", "notification_popups" },
  power = { "battery", "peripherals", "power_profile" },
  script = { "script", "image", "text" },
  slider = { "slider" },
  system = { "cpu", "memory", "disk", "temperature" },
}

local modules = {}
for file, names in pairs(FILES) do
  for _, name in ipairs(names) do
    modules[name] = function(options) return core.part("modules/" .. file)[name](options) end
  end
end
return modules
