-- What shows while the user's configuration has never loaded.
local ui = require("lush").ui

ui.windows({
  ui.window({
    name = "bar", output = "*", exclusive = true, height = 30,
    root = ui.centerbox({ class = "panel", children = {
      ui.workspaces({ active_only = true }),
      ui.clock({ format = "%H:%M", interval = 60 }),
      ui.hbox({ children = {
        ui.label({ text = "The configuration has an error", class = "state-critical", tooltip_bind = "bar.error" }),
        ui.hbox({ width = 6 }),
      } }),
    } }),
  }),
})
