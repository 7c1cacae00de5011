-- The modules that control what a provider watches.
local _, core = ...
local lush, order = core.lush, core.order

lush.backlight = { set = order("backlight", "set", "percent") }

lush.idle = { set_inhibited = order("idle", "set_inhibited", "inhibited"), toggle = order("idle", "toggle") }

for _, name in ipairs({ "audio", "microphone" }) do
  lush[name] = {
    set_volume = order(name, "set_volume", "percent"),
    set_muted = order(name, "set_muted", "muted"),
    toggle_mute = order(name, "toggle_mute"),
  }
end

lush.bluetooth = { set_powered = order("bluetooth", "set_powered", "powered") }

lush.mpris = { seek = order("mpris", "seek", "seconds"), set_position = order("mpris", "set_position", "seconds") }
for _, command in ipairs({ "play", "pause", "play_pause", "stop", "next", "previous" }) do
  lush.mpris[command] = order("mpris", command)
end

lush.notifications = {
  clear = order("notification", "clear"),
  delete = order("notification", "delete", "index"),
  dismiss = order("notification", "dismiss", "target"),
  invoke = order("notification", "invoke", "target", "action"),
  set_dnd = order("notification", "set_dnd", "on"),
  toggle_dnd = order("notification", "toggle_dnd"),
}

function lush.notifications.send(fields)
  return lush.data.call("notification", "send", core.expect(fields, "table", "a notification"))
end
