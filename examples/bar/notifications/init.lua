-- Notification pop-ups, and a centre with the history. Try it with: livery bar -c examples/bar/notifications/init.lua
local lush = require("lush")
local ui, state = lush.ui, lush.state
ui.css("style.css")

local function action(number)
  local key = "{item}.action" .. number
  return ui.button({
    class = "action",
    hexpand = true,
    ellipsize = "end",
    tooltip_bind = key .. ".label",
    bind = key .. ".label",
    text = "",
    format = "{value}",
    visible_bind = key .. ".visible",
    on_click = "lush.notifications.invoke:" .. key,
  })
end

local function text(field, options)
  options.bind, options.xalign, options.hexpand = "{item}." .. field, 0, true
  -- It asks for less than the card's width, so that no text widens that.
  options.max_chars, options.ellipsize = options.wrap and 29 or 1, "end"
  return ui.label(options)
end

-- A row of either list. `close` is the command of its cross.
local function notification(class, close, close_name)
  local words = ui.vbox({
    spacing = 2,
    children = {
      ui.hbox({ class = "source dim", children = {
        text("app_name", {}),
        ui.label({ class = "figure", bind = "{item}.time_text" }),
      } }),
      text("summary", { class = "strong" }),
      text("body_markup", { class = "text", markup = true, wrap = true, lines = 3, visible_bind = "{item}.has_body" }),
      ui.progress({ bind = "{item}.progress", visible_bind = "{item}.has_progress", accessible_name = "Progress" }),
    },
  })
  return ui.vbox({
    class = "notification " .. class,
    class_bind = "{item}.urgency_name",
    visible = false,
    visible_bind = "{item}.visible",
    spacing = 10,
    children = {
      ui.hbox({ spacing = 4, children = {
        ui.hbox({
          spacing = 12,
          accessible_name = "Open the notification",
          on_click = { left = "lush.notifications.invoke:{item}", right = close },
          children = {
            ui.image({ bind = "{item}.icon", visible_bind = "{item}.icon", width = 40, height = 40, valign = "start" }),
            words,
          },
        }),
        ui.button({ class = "flat cross", text = "", icon = "window-close-symbolic", valign = "start", tooltip = close_name, on_click = close }),
      } }),
      ui.scroll({
        h_policy = "never",
        v_policy = "never",
        visible_bind = "{item}.action_count",
        children = { ui.hbox({ children = { action(1), action(2), action(3), action(4) } }) },
      }),
    },
  })
end

local popups = ui.list({
  class = "bare",
  bind = "notification.slot",
  count = 3,
  spacing = 8,
  children = { notification("card", "lush.notifications.dismiss:{item}", "Dismiss") },
})

local waiting = ui.label({
  class = "card more",
  halign = "end",
  bind = "notification.waiting_count",
  format = "{value} more",
  visible_bind = "notification.waiting_count",
})

local centre = ui.vbox({
  class = "card centre",
  spacing = 10,
  children = {
    ui.hbox({ children = {
      ui.label({ class = "strong title", text = "Notifications", xalign = 0, hexpand = true }),
      ui.button({ class = "quiet", class_bind = "notification.dnd", text = "Do not disturb", on_click = lush.notifications.toggle_dnd }),
      ui.button({ class = "clear", text = "Clear", visible_bind = "notification.history_count", on_click = "lush.notifications.clear" }),
    } }),
    ui.label({ class = "dim nothing", text = "Nothing new", visible_bind = "centre.empty" }),
    ui.scroll({
      h_policy = "never",
      overlay_scrolling = true,
      propagate_natural_height = true,
      max_content_height = 520,
      visible_bind = "notification.history_count",
      children = { ui.list({
        bind = "notification.history",
        count = 32,
        valign = "start",
        children = { notification("past", "lush.notifications.delete:{index}", "Delete") },
      }) },
    }),
  },
})

local bell = ui.button({
  class = "flat bell",
  class_bind = "notification.dnd",
  icon = "preferences-system-notifications-symbolic",
  icon_states = { ["1"] = "notifications-disabled-symbolic" },
  bind = "notification.history_count",
  format = "{value}",
  accessible_name = "Notifications",
  on_click = function() lush.windows.toggle("centre") end,
})

local function corner(window)
  window.anchor, window.margin_top, window.margin_right = { "top", "right" }, 8, 8
  window.layer, window.width, window.visible = "overlay", 380, false
  return ui.window(window)
end

ui.windows({
  ui.window({
    name = "bar",
    exclusive = true,
    root = ui.centerbox({ class = "panel", children = {
      ui.workspaces({ active_only = true }),
      ui.clock({ class = "strong", format = "%a %-d %b  %H:%M", interval = 60 }),
      bell,
    } }),
  }),
  corner({ name = "popups", close_on_escape = false, root = ui.vbox({ class = "bare", spacing = 8, children = { popups, waiting } }) }),
  corner({ name = "centre", root = centre }),
})

-- The centre lists what would pop up, so only one of the two is open.
state.watch_many({ "notification.visible", "window.centre.visible" }, function(now)
  lush.windows.set_visible("popups", now["notification.visible"] == "1" and now["window.centre.visible"] ~= "1")
end)

state.watch("notification.history_count", function(count) state.set("centre.empty", count == "0") end)
