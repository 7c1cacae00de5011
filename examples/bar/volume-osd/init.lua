-- A pop-up that shows the volume whichever program changes it. On the bar, the wheel sets it and a click mutes.
local lush = require("lush")
local ui = lush.ui
ui.css("style.css")

local function step(percent)
  return function() lush.audio.set_volume((tonumber(lush.state.get("data.audio.volume", "")) or 0) + percent) end
end

local function icon(size)
  return ui.image({ bind = "data.audio.icon", width = size, valign = "center" })
end

local level = ui.label({
  class = "figure", bind = "data.audio.volume", class_bind = "data.audio.state",
  format_states = { normal = "{value}%", muted = "Muted", unavailable = "No sound" },
})

local osd = ui.window({
  name = "volume", visible = false, layer = "overlay", anchor = "bottom", margin_bottom = 80, width = 320,
  root = ui.hbox({ class = "card volume-card", class_bind = "data.audio.state", spacing = 16, children = {
    icon(32),
    ui.vbox({ spacing = 8, hexpand = true, valign = "center", children = {
      ui.hbox({ spacing = 12, children = {
        ui.label({ class = "strong", bind = "data.audio.sink", hexpand = true, xalign = 0, max_chars = 20, ellipsize = "end" }),
        level,
      } }),
      ui.progress({ bind = "data.audio.volume", accessible_name = "Volume" }),
    } }),
  } }),
})

lush.osd.create({ window = osd, signals = { "data.audio.volume", "data.audio.muted" }, timeout = 1500 })

local volume = ui.hbox({
  class = "volume", accessible_name = "Volume", children = { icon(16), level },
  on_click = { left = lush.audio.toggle_mute, wheel_up = step(5), wheel_down = step(-5) },
})

ui.windows({
  ui.window({
    name = "bar", exclusive = true,
    root = ui.centerbox({ class = "panel", children = {
      ui.workspaces({ active_only = true }), ui.clock({ format = "%H:%M", interval = 60 }), volume,
    } }),
  }),
  osd,
})
