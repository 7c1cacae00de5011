-- The Bluetooth adapter and its devices.
local _, core = ...
local format, module, signals = core.part("modules/format"), core.part("modules/module"), core.part("modules/signals")
local control = core.lush.bluetooth

local modules = {}

-- No device has this for an address.
local POWER = "power"

local function choices_of(bluez)
  local powered, rows = bluez.flag("powered"), {}
  for _, device in ipairs(powered and bluez.rows("device") or {}) do
    local state = device.state
    local note = (state == "connecting" or state == "disconnecting") and state .. "…" or device.battery_percent and device.battery_percent .. "%"
    rows[#rows + 1] = { id = device.id, name = (device.name or "") .. (note and ", " .. note or ""), icon = device.icon, active = device.active }
  end
  rows[#rows + 1] = { id = POWER, name = powered and "Turn off" or "Turn on", icon = "system-shutdown-symbolic" }
  return rows
end

function modules.bluetooth(given)
  local m = module.new("bluetooth", given, { prefer = "{string}", format_device = "string", format_device_battery = "string" })
  local bluez = signals.provider("bluetooth")

  local function connected()
    local devices = {}
    for _, device in ipairs(bluez.rows("device")) do devices[#devices + 1] = device.active == "1" and device or nil end
    return devices
  end

  local function shown_device()
    local devices = connected()
    for _, name in ipairs(m.options.prefer or {}) do
      for _, device in ipairs(devices) do
        if device.name == name then return device end
      end
    end
    return devices[1] or {}
  end

  local function field_of(device, name)
    if name == "device_battery_percentage" then return tonumber(device.battery_percent or "") end
    return name == "device_alias" and device.name or name == "device_address" and device.id or nil
  end

  local function state()
    return bluez.flag("blocked") and "disabled" or bluez.available() and bluez.get("state") or "no-controller"
  end

  local function status()
    if shown_device().battery_percent then return { "connected-battery", "connected" } end
    return { state(), bluez.flag("blocked") and "off" or nil }
  end

  local function shown()
    return bluez.available() or bluez.get("state") and (m.options.format_states or {})["no-controller"]
  end

  local values = {
    status = state, num_connections = bluez.number_of("connected_count"),
    controller_alias = bluez.text_of("adapter"), controller_address = bluez.text_of("adapter_address"),
  }
  for _, name in ipairs({ "device_alias", "device_address", "device_battery_percentage" }) do
    values[name] = function() return field_of(shown_device(), name) end
  end

  function values.device_enumerate()
    local lines, plain = {}, m.options.format_device
    for i, device in ipairs(connected()) do
      local text = device.battery_percent and (m.options.format_device_battery or plain or "{device_alias} {device_battery_percentage}%")
      lines[i] = format.fill(text or plain or "{device_alias}", function(name) return field_of(device, name) end)
    end
    return format.markup(table.concat(lines, "\n"))
  end

  local function toggle_power() control.set_powered(not bluez.flag("powered")) end

  return module.show(m, {
    format = "", format_states = { connected = "{device_alias}" }, image = bluez.text_of("icon"),
    tooltip = "Bluetooth is {status}", tooltip_states = { connected = "{device_enumerate}" },
    main = "status", shown = shown, level = values.device_battery_percentage, falling = true, values = values,
    status = status,
    icon_keys = function()
      local keys = status()
      keys[#keys + 1] = bluez.flag("powered") and "enabled" or "disabled"
      return keys
    end,
    classes = function()
      local classes = { state() }
      for _, flag in ipairs({ "discoverable", "discovering", "pairable" }) do classes[#classes + 1] = bluez.flag(flag) and flag or nil end
      return classes
    end,
    actions = { power = toggle_power }, buttons = { left = "popup" },
    choices = {
      heading = "Bluetooth", stays_open = true, rows = function() return choices_of(bluez) end,
      choose = function(id) if id == POWER then toggle_power() else control.toggle(id) end end,
    },
  })
end

return modules
