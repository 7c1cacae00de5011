-- Livery's default bar. It wears the desktop's theme, and reloads when you save this file or style.css.
local lush = require("lush")
local ui = lush.ui

local function meter(name, provider, tooltip)
  local key = "data." .. provider
  return ui.hbox({
    spacing = 5,
    class_bind = key .. ".state",
    children = {
      ui.label({ class = "dim", text = name }),
      ui.label({
        class = "figure",
        width = 34,
        xalign = 0,
        bind = key .. ".percent",
        format = "{value}%",
        binds = { used = key .. ".used_gb", total = key .. ".total_gb" },
        tooltip = tooltip,
      }),
    },
  })
end

local left = ui.hbox({
  spacing = 14,
  children = {
    ui.workspaces({ active_only = true, count = 32, show_named = true }),
    ui.label({ bind = "data.compositor.focused_window.title", max_chars = 50, ellipsize = "end" }),
  },
})

local centre = ui.popover({
  accessible_name = "Calendar",
  has_arrow = false,
  children = {
    ui.clock({ class = "strong", format = "%a %-d %b  %H:%M", interval = 60 }),
    ui.calendar({}),
  },
})

local right = ui.hbox({
  spacing = 10,
  children = {
    meter("CPU", "cpu", "Processor load"),
    meter("RAM", "memory", "{used} of {total} GiB in use"),
  },
})

ui.windows({
  ui.window({
    name = "bar",
    output = "*",
    position = "top",
    exclusive = true,
    root = ui.centerbox({ class = "panel", children = { left, centre, right } }),
  }),
})
