-- The network connection and its traffic.
local _, core = ...
local format, module, signals = core.part("modules/format"), core.part("modules/module"), core.part("modules/signals")

local modules = {}

-- A long interval is for the traffic, and must not hold back the news of a lost connection.
local MAX_LINK_SECONDS = 5
local UNITS = { Bits = "b/s", Bytes = "B/s", Octets = "o/s" }

function modules.network(given)
  local m = module.new("network", given, { interval = "number", iface = "string" })
  local interval = m.options.interval
  local traffic = signals.provider("network", { interval = interval, iface = m.options.iface })
  local wanted = { interval = interval and math.min(interval, MAX_LINK_SECONDS), iface = m.options.iface }
  local network, address = signals.provider("network", wanted), signals.provider("address", wanted)

  -- Only the address tells "linked" and "disabled" from the rest, and it is not read for a module that could not show them.
  local function status()
    local state, kind = m.options.format_states and address.get("state"), network.get("kind")
    if state == "linked" or state == "disabled" or state == "disconnected" then return { state } end
    return { kind == "wifi" and "wifi" or (kind == "wired" or state == "connected") and "ethernet" or "disconnected" }
  end

  local rates = { Down = traffic.number_of("down_bps"), Up = traffic.number_of("up_bps") }
  function rates.Total() return (rates.Down() or 0) + (rates.Up() or 0) end

  -- A format for all kinds of connection gets 0 where there is no radio.
  local function of_radio(key) return function() return network.number(key) or 0 end end
  local values = {
    ifname = network.text_of("iface"), essid = network.text_of("ssid"), bssid = network.text_of("wifi_bssid"),
    signalStrength = of_radio("wifi_strength_percent"), signaldBm = of_radio("wifi_signal_dbm"),
    frequency = function() return ("%.1f"):format((network.number("wifi_frequency_mhz") or 0) / 1000) end,
    ipaddr = address.text_of("ip"), cidr = address.number_of("prefix"), netmask = address.text_of("netmask"),
    gwaddr = address.text_of("gateway"),
  }
  for direction, rate in pairs(rates) do
    for name, unit in pairs(UNITS) do
      values["bandwidth" .. direction .. name] = function() return format.quantity((rate() or 0) * (name == "Bits" and 8 or 1), unit, 1000) end
    end
  end

  local details = "{ifname}  {ipaddr}\n↓ {bandwidthDownBytes}  ↑ {bandwidthUpBytes}"
  return module.show(m, {
    format = "", format_states = { wifi = "{essid}" }, image = network.text_of("icon"),
    tooltip = details, tooltip_states = { wifi = "<b>{essid}</b>  {signalStrength}%\n" .. details, disconnected = "Not connected" },
    main = "ifname", shown = network.text_of("kind"), status = status, level = network.number_of("wifi_strength_percent"), falling = true,
    graph = rates.Total, values = values,
  })
end

return modules
