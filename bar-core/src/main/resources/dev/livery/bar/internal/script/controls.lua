-- The modules that control what a provider watches.
local _, core = ...
local lush, order = core.lush, core.order

lush.backlight = { set = order("backlight", "set", "percent") }

lush.idle = { set_inhibited = order("idle", "set_inhibited", "inhibited"), toggle = order("idle", "toggle") }

lush.audio = {
  set_volume = order("audio", "set_volume", "percent"),
  set_muted = order("audio", "set_muted", "muted"),
  toggle_mute = order("audio", "toggle_mute"),
}

lush.notifications = {
  clear = order("notification", "clear"),
  delete = order("notification", "delete", "index"),
}

function lush.notifications.send(fields)
  return lush.data.call("notification", "send", core.expect(fields, "table", "a notification"))
end
