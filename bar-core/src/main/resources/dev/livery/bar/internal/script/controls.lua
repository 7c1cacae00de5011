-- The modules that control what a provider watches.
local _, core = ...
local lush, provider_command = core.lush, core.provider_command

-- The list that a provider publishes as NOUN_count and NOUN1.field, as an array of tables.
function lush.data.rows(name, noun)
  local signals, rows = lush.data.snapshot(name), {}
  local prefix = "data." .. name .. "." .. core.expect(noun, "string", "a list's name")
  for i = 1, math.min(tonumber(signals[prefix .. "_count"] or "") or 0, 1000) do rows[i] = {} end
  for key, value in pairs(signals) do
    local index, field = key:match("^(%d+)%.(.+)$", #prefix + 1)
    local row = index and key:sub(1, #prefix) == prefix and rows[tonumber(index)]
    if row then row[field] = value end
  end
  return rows
end

lush.backlight = { set = provider_command("backlight", "set", "percent") }

lush.idle = { set_inhibited = provider_command("idle", "set_inhibited", "inhibited"), toggle = provider_command("idle", "toggle") }

for name, list in pairs({ audio = "audio_outputs", microphone = "audio_inputs" }) do
  lush[name] = {
    set_volume = provider_command(name, "set_volume", "percent"),
    set_muted = provider_command(name, "set_muted", "muted"),
    toggle_mute = provider_command(name, "toggle_mute"),
    select = provider_command(list, "select", "id"),
    cycle = provider_command(list, "cycle", "step"),
  }
end

lush.bluetooth = { set_powered = provider_command("bluetooth", "set_powered", "powered") }
for _, command in ipairs({ "connect", "disconnect", "toggle" }) do
  lush.bluetooth[command] = provider_command("bluetooth", command, "id")
end

lush.power_profile = { set = provider_command("power_profile", "set", "id"), cycle = provider_command("power_profile", "cycle", "step") }

lush.mpris = { seek = provider_command("mpris", "seek", "seconds"), set_position = provider_command("mpris", "set_position", "seconds") }
lush.mpris.select, lush.mpris.cycle = provider_command("mpris", "select", "id"), provider_command("mpris", "cycle", "step")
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
  core.check_options(fields, { "title", "body", "icon", "urgency", "timeout", "app_name", "progress", "tag", "transient", "markup", "sound" },
    "notifications.send")
  return lush.data.call("notification", "send", core.expect(fields, "table", "a notification"))
end
