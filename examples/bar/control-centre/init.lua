-- A panel of switches and sliders. Bind a key to: livery bar toggle control-centre
local lush = require("lush")
local ui = lush.ui
ui.css("style.css")

local function tile(name, icon, key, toggle)
  return ui.button({ class = "tile", text = name, icon = icon, class_bind = key, hexpand = true, on_click = toggle })
end

-- The slider shows one signal and writes another, whose watcher gives the provider the order.
local function slider(name, icon, key, set, shown_by)
  local wanted = "wanted." .. name
  lush.state.watch(wanted, function(value) set(tonumber(value)) end, { immediate = false })
  return ui.hbox({
    spacing = 8, visible = false, visible_bind = shown_by,
    children = {
      ui.image({ path = icon, width = 16, valign = "center" }),
      ui.slider({ bind = key, input_bind = wanted, scroll_step = 5, hexpand = true, accessible_name = name }),
      ui.label({ class = "figure dim", bind = key, format = "{value}%", width = 40, xalign = 1 }),
    },
  })
end

local function fact(icon, key, format, shown_by)
  return ui.hbox({
    spacing = 8, visible = false, visible_bind = shown_by,
    children = { ui.image({ bind = icon, width = 16, valign = "center" }), ui.label({ bind = key, format = format }) },
  })
end

local panel = ui.vbox({
  class = "card", spacing = 12,
  children = {
    ui.hbox({ spacing = 16, children = {
      fact("data.network.icon", "data.network.iface", "{value}", "data.network.icon"),
      ui.hbox({ hexpand = true }),
      fact("data.battery.icon", "data.battery.percent", "{value}%", "data.battery.icon"),
    } }),
    slider("Volume", "audio-volume-high-symbolic", "data.audio.volume", lush.audio.set_volume, "data.audio.sink"),
    slider("Brightness", "display-brightness-symbolic", "data.backlight.percent", lush.backlight.set, "data.backlight.device"),
    ui.hbox({ spacing = 8, children = {
      tile("Bluetooth", "bluetooth-active-symbolic", "data.bluetooth.powered", function()
        lush.bluetooth.set_powered(lush.state.get("data.bluetooth.powered") ~= "1")
      end),
      tile("Stay awake", "weather-clear-symbolic", "data.idle.inhibited", function() lush.idle.toggle() end),
    } }),
    ui.hbox({ spacing = 8, children = {
      tile("Mute sound", "audio-volume-muted-symbolic", "data.audio.muted", function() lush.audio.toggle_mute() end),
      tile("Mute mic", "microphone-disabled-symbolic", "data.microphone.muted", function() lush.microphone.toggle_mute() end),
    } }),
  },
})

ui.windows({
  ui.window({
    name = "bar", exclusive = true,
    root = ui.centerbox({ class = "panel", children = {
      ui.workspaces({ active_only = true }),
      ui.clock({ format = "%H:%M", interval = 60 }),
      ui.button({
        class = "flat opener", icon = "emblem-system-symbolic", tooltip = "Control centre",
        on_click = function() lush.windows.toggle("control-centre") end,
      }),
    } }),
  }),
  ui.window({
    name = "control-centre", visible = false, keyboard = "on-demand",
    anchor = { "top", "right" }, margin_top = 6, margin_right = 6, width = 340, root = panel,
  }),
})
