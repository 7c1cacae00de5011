-- A bar with every provider: livery bar -c examples/bar/full
local lush = require("lush")
local ui = lush.ui
ui.css("style.css")

-- An icon and a text, hidden while the provider has nothing to say.
local function status(provider, fields)
  local key = "data." .. provider .. "."
  local binds = {}
  for name in fields.format:gmatch("{([%w_]+)}") do binds[name] = key .. name end
  return ui.hbox({
    class = "status " .. provider, spacing = 5, class_bind = key .. "state", on_click = fields.on_click, tooltip = fields.tooltip,
    visible = false, visible_bind = key .. fields.shown_by,
    children = {
      ui.image({ path = fields.icon, bind = not fields.icon and key .. "icon" or nil, width = 16, valign = "center" }),
      ui.label({ class = "figure", binds = binds, format = fields.format, max_chars = 18, ellipsize = "end" }),
    },
  })
end

local function stepping(key, set)
  local function by(step) return function() set((tonumber(lush.state.get(key)) or 0) + step) end end
  return { wheel_up = by(5), wheel_down = by(-5) }
end

local function meter(name, key)
  return ui.hbox({
    class = "status", spacing = 6,
    children = {
      ui.label({ class = "dim", text = name }),
      ui.progress({ bind = key, width = 36, valign = "center", tooltip = "{value}%", accessible_name = name }),
    },
  })
end

local volume = stepping("data.audio.volume", lush.audio.set_volume)
volume.left = lush.audio.toggle_mute

local left = ui.hbox({
  spacing = 4,
  children = {
    ui.workspaces({ count = 4 }),
    meter("CPU", "data.cpu.percent"),
    meter("RAM", "data.memory.percent"),
    meter("Disk", "data.disk.used_percent"),
    ui.dock({ icon_size = 18 }),
    ui.label({
      class = "dim", bind = "data.mpris.title", visible = false, visible_bind = "data.mpris.title",
      max_chars = 24, ellipsize = "end", on_click = function() lush.mpris.play_pause() end,
    }),
  },
})

local right = ui.hbox({
  spacing = 4,
  children = {
    ui.tray({}),
    ui.label({
      class = "status", bind = "data.temperature.celsius", format = "{value} °C", class_bind = "data.temperature.state",
      visible = false, visible_bind = "data.temperature.celsius",
    }),
    status("network", { format = "{down_kibps} KiB/s", shown_by = "iface", tooltip = "Download rate" }),
    status("bluetooth", { icon = "bluetooth-active-symbolic", format = "{connected_name}", shown_by = "connected_count" }),
    status("audio", { format = "{volume}%", shown_by = "sink", on_click = volume, tooltip = "Volume" }),
    status("backlight", {
      icon = "display-brightness-symbolic", format = "{percent}%", shown_by = "device", tooltip = "Brightness",
      on_click = stepping("data.backlight.percent", lush.backlight.set),
    }),
    status("battery", { format = "{percent}%", shown_by = "icon", tooltip = "Battery" }),
    ui.label({ class = "status", bind = "data.keyboard.code", visible = false, visible_bind = "data.keyboard.code" }),
  },
})

ui.windows({
  ui.window({
    name = "bar", output = "*", exclusive = true, margin_top = 6, margin_left = 6, margin_right = 6,
    root = ui.centerbox({
      class = "panel",
      children = { left, ui.clock({ class = "strong", format = "%H:%M", interval = 60 }), right },
    }),
  }),
})
