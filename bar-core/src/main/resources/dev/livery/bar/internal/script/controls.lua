-- The modules that control what a provider watches.
local _, core = ...
local lush, provider_command = core.lush, core.provider_command

lush.backlight = { set = provider_command("backlight", "set", "percent") }

lush.idle = { set_inhibited = provider_command("idle", "set_inhibited", "inhibited"), toggle = provider_command("idle", "toggle") }

for _, name in ipairs({ "audio", "microphone" }) do
  lush[name] = {
    set_volume = provider_command(name, "set_volume", "percent"),
    set_muted = provider_command(name, "set_muted", "muted"),
    toggle_mute = provider_command(name, "toggle_mute"),
  }
end

lush.bluetooth = { set_powered = provider_command("bluetooth", "set_powered", "powered") }

lush.mpris = { seek = provider_command("mpris", "seek", "seconds"), set_position = provider_command("mpris", "set_position", "seconds") }
for _, command in ipairs({ "play", "pause", "play_pause", "stop", "next", "previous" }) do
  lush.mpris[command] = provider_command("mpris", command)
end

lush.notifications = {
  clear = provider_command("notification", "clear"),
  delete = provider_command("notification", "delete", "index"),
  dismiss = provider_command("notification", "dismiss", "target"),
  invoke = provider_command("notification", "invoke", "target", "action"),
  set_dnd = provider_command("notification", "set_dnd", "on"),
  toggle_dnd = provider_command("notification", "toggle_dnd"),
}

function lush.notifications.send(fields)
  return lush.data.call("notification", "send", core.expect(fields, "table", "a notification"))
end
