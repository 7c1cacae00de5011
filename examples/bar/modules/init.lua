-- A bar of ready modules: livery bar -c examples/bar/modules
local lush = require("lush")
local m = lush.modules

local bar = m.bar({
  left = {
    m.workspaces({ persistent = 5 }),
    m.mode(),
    m.scratchpad(),
    m.mpris({ max_chars = 24, actions = { right = "popup" } }),
    m.window({ image = true, rewrite = { { "(.*) — Mozilla Firefox", "<b>Web</b> $1" } } }),
  },
  center = {
    m.clock({ format = "%H:%M %Z", format_alt = "%A %-d %B", timezones = { "", "Asia/Tokyo" }, calendar = { weeks = "left" } }),
  },
  right = {
    m.privacy(),
    m.drawer({
      m.cpu({ graph = true, interval = 1 }),
      m.memory("{used:.1f} GiB"),
      m.temperature(),
      m.disk(),
      m.script({ exec = "uname -r | cut -d. -f1,2", interval = "once", format = "Linux {}" }),
      reverse = true,
    }),
    m.network({ format_alt = "↓ {bandwidthDownBytes:>}" }),
    m.bluetooth(),
    m.lock_keys(),
    m.language(),
    m.idle_inhibitor(),
    m.power_profile(),
    m.audio(),
    m.peripherals(),
    m.battery({ format_alt = "{time}", states = { warning = 30, critical = 15 } }),
    m.tray(),
    m.notifications(),
  },
})

lush.ui.windows({ bar, m.notification_popups() })
