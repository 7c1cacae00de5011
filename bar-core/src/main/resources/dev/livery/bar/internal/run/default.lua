-- Livery's default bar. It follows the desktop's theme, and reloads when you save this file or style.css.
local lush = require("lush")
local ui, m = lush.ui, lush.modules

local bar = m.bar({
  left = {
    m.workspaces(),
    m.mode(),
    m.window({ class = "title", max_chars = 80 }),
  },
  center = {
    m.clock({ format = "{:%a %-d %b  %H:%M}", class = "clock-time strong", tooltip = false, actions = { left = "popup" } }),
  },
  right = {
    m.mpris({ min_chars = 8, max_chars = 28, xalign = 0 }),
    m.tray(),
    m.cpu({ format = "<span alpha='65%'>CPU</span> {usage}%", min_chars = 8, xalign = 0, interval = 3 }),
    m.memory({ format = "<span alpha='65%'>RAM</span> {percentage}%" }),
    m.network({ format = "", image = true, interval = 6 }),
    m.bluetooth({ format = "", image = true }),
    m.backlight({ format = "", image = true }),
    m.audio(),
    m.battery(),
    m.notifications(),
  },
})

ui.windows({ bar, m.notification_popups() })
