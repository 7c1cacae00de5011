-- Livery's default bar. It follows the desktop's theme, and reloads when you save this file or style.css.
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

-- One notification of a list. `close` is the command of its cross.
local function notification(class, close)
  local function text(field, label, chars)
    label.bind, label.xalign, label.hexpand = "{item}." .. field, 0, true
    label.max_chars, label.ellipsize = chars or 30, "end"
    return ui.label(label)
  end
  local actions = {}
  for number = 1, 4 do
    local key = "{item}.action" .. number
    actions[number] = ui.button({
      bind = key .. ".label", format = "{value}", hexpand = true, height = 28, ellipsize = "end",
      tooltip_bind = key .. ".label", visible_bind = key .. ".visible", on_click = "lush.notifications.invoke:" .. key,
    })
  end
  local lines = {
    text("summary", { class = "strong", class_bind = "{item}.urgency_name" }),
    text("body_markup", { markup = true, wrap = true, lines = 3, visible_bind = "{item}.has_body" }),
    ui.progress({ bind = "{item}.progress", visible_bind = "{item}.has_progress", accessible_name = "Progress" }),
  }
  if class == "past" then
    table.insert(lines, 1, ui.hbox({ class = "dim notification-source", children = {
      text("app_name", {}, 16),
      ui.label({ class = "figure", bind = "{item}.time_text" }),
    } }))
  end
  local words = ui.vbox({
    spacing = 3, valign = "center", children = lines,
    accessible_name = "Open the notification", on_click = "lush.notifications.invoke:{item}",
  })
  return ui.vbox({
    class = class, spacing = 10, visible = false, visible_bind = "{item}.visible",
    children = {
      ui.hbox({ spacing = 12, children = {
        ui.image({ bind = "{item}.icon", visible_bind = "{item}.icon", width = 36, height = 36, valign = "start" }),
        words,
        ui.button({ class = "flat", text = "", icon = "window-close-symbolic", valign = "start", tooltip = "Close", on_click = close }),
      } }),
      -- It never scrolls. It keeps long labels from widening the card.
      ui.scroll({
        h_policy = "never", v_policy = "never", visible_bind = "{item}.action_count",
        children = { ui.hbox({ class = "notification-actions", children = actions }) },
      }),
    },
  })
end

local function notification_popups()
  -- The history lists what would pop up, and lies in the same corner.
  lush.state.watch_many({ "notification.visible", "history_open" }, function(now)
    lush.windows.set_visible("notifications", now["notification.visible"] == "1" and now.history_open ~= "1")
  end)
  return ui.window({
    name = "notifications", visible = false, close_on_escape = false,
    layer = "overlay", anchor = { "top", "right" }, margin_top = 8, margin_right = 8, width = 380,
    root = ui.list({
      class = "bare", bind = "notification.slot", count = 3, spacing = 8,
      children = { notification("card", "lush.notifications.dismiss:{item}") },
    }),
  })
end

local function notification_history()
  local icon = "preferences-system-notifications-symbolic"
  lush.state.watch("notification.dnd", function(quiet)
    lush.state.set("bell", quiet == "1" and "notifications-disabled-symbolic" or icon)
  end)
  local switches = ui.hbox({ class = "notification-actions", children = {
    ui.button({
      class_bind = "notification.dnd", text = "Do not disturb", format_states = { ["1"] = "Show pop-ups again" },
      hexpand = true, height = 28, on_click = lush.notifications.toggle_dnd,
    }),
    ui.button({ text = "Clear", visible_bind = "notification.history_count", on_click = "lush.notifications.clear" }),
  } })
  local rows = ui.scroll({
    h_policy = "never", propagate_natural_height = true, max_content_height = 480, visible_bind = "notification.history_count",
    children = { ui.list({
      class = "history", bind = "notification.history", count = 5, spacing = 14,
      children = { notification("past", "lush.notifications.delete:{index}") },
    }) },
  })
  return ui.popover({
    class = "notifications", accessible_name = "Notifications", has_arrow = false, open_bind = "history_open",
    children = {
      ui.image({ path = icon, bind = "bell", width = 16, height = 16, valign = "center" }),
      ui.vbox({ width = 360, spacing = 14, children = { switches, rows } }),
    },
  })
end

-- A provider's icon and perhaps a figure. It is hidden while the signal shown_by is empty.
local function status(provider, fields)
  local key = "data." .. provider .. "."
  return ui.hbox({
    class = provider,
    spacing = 4,
    visible = false,
    visible_bind = key .. fields.shown_by,
    tooltip = fields.tooltip,
    tooltip_bind = fields.tooltip_bind,
    on_click = fields.on_click,
    children = {
      ui.image({ path = fields.icon, bind = not fields.icon and key .. "icon" or nil, width = 16, valign = "center" }),
      fields.figure and ui.label({ class = "figure", bind = key .. fields.figure, format = "{value}%" }),
    },
  })
end

-- The wheel stops at 100, but does not pull down a volume that was set higher elsewhere.
local function nudge(key, step, set)
  return function()
    local now = tonumber(lush.state.get(key)) or 0
    set(math.min(math.max(100, now), now + step))
  end
end

local audio = status("audio", {
  shown_by = "sink",
  figure = "volume",
  tooltip_bind = "data.audio.sink",
  on_click = {
    left = lush.audio.toggle_mute,
    wheel_up = nudge("data.audio.volume", 5, lush.audio.set_volume),
    wheel_down = nudge("data.audio.volume", -5, lush.audio.set_volume),
  },
})

local backlight = status("backlight", {
  shown_by = "device",
  icon = "display-brightness-symbolic",
  tooltip = "Brightness {value}%",
  tooltip_bind = "data.backlight.percent",
  on_click = {
    wheel_up = nudge("data.backlight.percent", 5, lush.backlight.set),
    wheel_down = nudge("data.backlight.percent", -5, lush.backlight.set),
  },
})

local player = ui.label({
  class = "dim",
  bind = "data.mpris.title",
  visible = false,
  visible_bind = "data.mpris.title",
  max_chars = 28,
  ellipsize = "end",
  tooltip_bind = "data.mpris.summary",
  on_click = { left = function() lush.mpris.play_pause() end, right = function() lush.mpris.next() end },
})

-- The bar shows no rates, so it need not count them every second.
lush.data.use("network", { interval = 4 })

local left = ui.hbox({
  spacing = 14,
  children = {
    ui.workspaces({ active_only = true, count = 32, show_named = true }),
    ui.label({ class = "title", bind = "data.compositor.focused_window.title", max_chars = 50, ellipsize = "end" }),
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
    player,
    ui.tray({}),
    meter("CPU", "cpu", "Processor load"),
    meter("RAM", "memory", "{used} of {total} GiB in use"),
    status("network", { shown_by = "icon", tooltip = "Network {value}", tooltip_bind = "data.network.ssid" }),
    status("bluetooth", {
      shown_by = "connected_count",
      icon = "bluetooth-active-symbolic",
      tooltip_bind = "data.bluetooth.summary",
    }),
    backlight,
    audio,
    status("battery", { shown_by = "icon", figure = "percent", tooltip_bind = "data.battery.state" }),
    notification_history(),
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
  notification_popups(),
})
