-- Notifications: the window of pop-ups, and the bell with their history.
local _, core = ...
local options, lush, ui = core.part("modules/options"), core.lush, core.lush.ui

local POPUP_OPEN = "module.popup_open"
local HISTORY_EMPTY = "module.history_empty"
local BELLS = { default = "preferences-system-notifications-symbolic", quiet = "notifications-disabled-symbolic" }

local modules = {}

local function text(field, label, chars)
  label.bind, label.xalign, label.hexpand, label.max_chars, label.ellipsize = "{item}." .. field, 0, true, chars or 30, "end"
  return ui.label(label)
end

local function actions()
  local buttons = {}
  for number = 1, 4 do
    local key = "{item}.action" .. number
    buttons[number] = ui.button({
      bind = key .. ".label", format = "{value}", tooltip_bind = key .. ".label", ellipsize = "end", hexpand = true, height = 28,
      visible_bind = key .. ".visible", on_click = "lush.notifications.invoke:" .. key,
    })
  end
  -- It never scrolls. It keeps long labels from widening the card.
  return ui.scroll({
    h_policy = "never", v_policy = "never", visible_bind = "{item}.action_count",
    children = { ui.hbox({ class = "notification-actions", children = buttons }) },
  })
end

-- One notification of a list. `close` is the command of its cross.
local function notification(class, close, heading)
  local words = ui.vbox({
    spacing = 3, valign = "center", accessible_name = "Open the notification", on_click = "lush.notifications.invoke:{item}",
    children = {
      heading or false,
      text("summary", { class = "strong", class_bind = "{item}.urgency_name" }),
      text("body_markup", { markup = true, wrap = true, lines = 3, visible_bind = "{item}.has_body" }),
      ui.progress({ bind = "{item}.progress", visible_bind = "{item}.has_progress", accessible_name = "Progress" }),
    },
  })
  return ui.vbox({
    class = class, spacing = 10, visible = false, visible_bind = "{item}.visible",
    children = {
      ui.hbox({ spacing = 12, children = {
        ui.image({ bind = "{item}.icon", visible_bind = "{item}.icon", width = 36, height = 36, valign = "start" }),
        words,
        ui.button({ class = "flat", text = "", icon = "window-close-symbolic", valign = "start", tooltip = "Close", on_click = close }),
      } }),
      actions(),
    },
  })
end

local function copy_of(name, given)
  return options.copy(given == nil and {} or core.expect(given, "table", "what modules." .. name .. " takes"))
end

function modules.notification_popups(given)
  local window = {
    name = "notifications", visible = false, close_on_escape = false, layer = "overlay", anchor = { "top", "right" },
    margin_top = 8, margin_right = 8, margin_bottom = 8, margin_left = 8, width = 380,
    root = ui.list({
      class = "bare", bind = "notification.slot", count = 3, spacing = 8,
      children = { notification("card", "lush.notifications.dismiss:{item}") },
    }),
  }
  for field, value in pairs(copy_of("notification_popups", given)) do window[field] = value end
  -- Their layer is above the bar's, so they would lie over a module's pop-up.
  lush.state.watch_many({ "notification.visible", POPUP_OPEN }, function(now)
    lush.windows.set_visible(window.name, now["notification.visible"] == "1" and now[POPUP_OPEN] ~= "1")
  end)
  return ui.window(window)
end

local function history(count)
  local switches = ui.hbox({ class = "notification-actions", children = {
    ui.button({
      class_bind = "notification.dnd", text = "Do not disturb", format_states = { ["1"] = "Show pop-ups again" },
      hexpand = true, height = 28, on_click = lush.notifications.toggle_dnd,
    }),
    ui.button({ text = "Clear", visible_bind = "notification.history_count", on_click = "lush.notifications.clear" }),
  } })
  local heading = ui.hbox({ class = "dim notification-source", children = {
    text("app_name", {}, 16), ui.label({ class = "figure", bind = "{item}.time_text" }),
  } })
  local rows = ui.scroll({
    h_policy = "never", propagate_natural_height = true, max_content_height = 480, visible_bind = "notification.history_count",
    children = { ui.list({
      class = "history", bind = "notification.history", count = count, spacing = 14,
      children = { notification("past", "lush.notifications.delete:{index}", heading) },
    }) },
  })
  local signals = core.part("modules/signals")
  signals.follow(function() return { [HISTORY_EMPTY] = (signals.get("notification.history_count") or "0") == "0" and "1" or "0" } end)
  local empty = ui.label({ class = "dim history-empty", text = "No notifications", height = 40, visible_bind = HISTORY_EMPTY })
  return ui.vbox({ class = "notification-centre", width = 360, spacing = 14, children = { switches, rows, empty } })
end

function modules.notifications(given)
  local module, signals = core.part("modules/module"), core.part("modules/signals")
  local m = module.new("notifications", given, { count = "number" })
  m.options.accessible_name = m.options.accessible_name or "Notifications"
  local function is_quiet() return signals.get("notification.dnd") == "1" end
  return module.show(m, {
    format = "", image = function() return is_quiet() and BELLS.quiet or BELLS.default end,
    main = "count", status = function() return { is_quiet() and "quiet" or nil } end,
    values = { count = function() return tonumber(signals.get("notification.history_count") or "") or 0 end },
    actions = { quiet = lush.notifications.toggle_dnd }, buttons = { left = "popup", right = "quiet" },
    popup = function() return history(math.min(m.options.count or 8, 32)) end,
  })
end

return modules
