-- The volume of the default output and of the default microphone.
local _, core = ...
local format, module, signals = core.part("modules/format"), core.part("modules/module"), core.part("modules/signals")
local lush = core.lush

local modules = {}

local function status_of(device)
  local muted, bluetooth, status = device.flag("muted"), device.flag("bluetooth"), {}
  status[#status + 1] = muted and bluetooth and "bluetooth-muted" or nil
  status[#status + 1] = muted and "muted" or nil
  status[#status + 1] = bluetooth and "bluetooth" or nil
  return status
end

local function icon_keys_of(device)
  local kind, names, keys = device.get("kind"), { device.get("id") }, {}
  names[#names + 1] = kind
  names[#names + 1] = kind == "headphones" and "headphone" or nil
  if device.flag("muted") then
    for i, name in ipairs(names) do keys[i] = name .. "-muted" end
    keys[#keys + 1] = "default-muted"
    keys[#keys + 1] = "muted"
  end
  for _, name in ipairs(names) do keys[#keys + 1] = name end
  return keys
end

local function definition_of(m, noun, list, heading)
  local device, devices, control = signals.provider(m.name), signals.provider(list), lush[m.name]
  -- The wheel stops at max_volume, but does not pull down a volume that was set higher elsewhere.
  local function stepping(sign)
    return function()
      local now = device.number("volume") or 0
      control.set_volume(math.min(math.max(m.options.max_volume or 100, now), now + sign * (m.options.step or 5)))
    end
  end
  return {
    format = "{volume}%", tooltip = "{desc}", image = device.text_of("icon"),
    main = "volume", shown = device.text_of(noun), level = device.number_of("volume"), falling = true,
    status = function() return status_of(device) end, icon_keys = function() return icon_keys_of(device) end,
    values = { volume = device.number_of("volume"), desc = device.text_of(noun), kind = device.text_of("kind") },
    actions = {
      up = stepping(1), down = stepping(-1), mute = control.toggle_mute,
      next = function() control.cycle(1) end, previous = function() control.cycle(-1) end,
    },
    buttons = { left = "mute", right = "popup", wheel_up = "up", wheel_down = "down" },
    choices = { heading = heading, rows = function() return devices.rows("device") end, choose = control.select },
  }
end

function modules.audio(given)
  local m = module.new("audio", given, { step = "number", max_volume = "number", format_source = "string", format_source_muted = "string" })
  local definition, source = definition_of(m, "sink", "audio_outputs", "Sound output"), signals.provider("microphone")
  local values = definition.values
  values.source_volume, values.source_desc = source.number_of("volume"), source.text_of("source")
  function values.format_source()
    local text = source.flag("muted") and m.options.format_source_muted or m.options.format_source or "{volume}%"
    return source.get("source") and format.markup(format.fill(text, values.source_volume))
  end
  function definition.classes()
    local classes = definition.status()
    classes[#classes + 1] = (m.uses.format_source or m.uses.source_volume) and source.flag("muted") and "source-muted" or nil
    return classes
  end
  return module.show(m, definition)
end

function modules.microphone(given)
  local m = module.new("microphone", given, { step = "number", max_volume = "number" })
  return module.show(m, definition_of(m, "source", "audio_inputs", "Microphone"))
end

return modules
