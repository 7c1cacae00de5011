-- The bar that bar.py works. Each part has a colour of its own, by which the pictures are read.
local lush = require("lush")
local ui = lush.ui

lush.data.watch("compositor", function(now)
  local lines = {}
  for key, value in pairs(now) do lines[#lines + 1] = key:gsub("^data%.compositor%.", "") .. "=" .. value end
  local file = assert(io.open("signals.next", "w"))
  file:write(table.concat(lines, "\n"))
  file:close()
  os.rename("signals.next", "signals")
end)

ui.css("bar.css")
ui.windows({ ui.window({ output = "*", exclusive = true, height = 40, root = ui.hbox({ class = "root", spacing = 0, children = {
  ui.label({ class = "stripes", width = 120 }),
  ui.workspaces({ persistent = 5, spacing = 0, format = "{id}" }),
  ui.dock({ on_click = { wheel_down = "minimize" } }),
  ui.label({ bind = "data.compositor.focused_window.title" }),
  ui.label({ bind = "data.compositor.mode" }),
} }) }) })
