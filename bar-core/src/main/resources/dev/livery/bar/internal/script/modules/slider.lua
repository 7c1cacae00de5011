-- A slider for a volume or the brightness.
local _, core = ...
local module, options, signals = core.part("modules/module"), core.part("modules/options"), core.part("modules/signals")

local NAMES = { audio = "Volume", microphone = "Microphone", backlight = "Brightness" }

local modules = {}

function modules.slider(given)
  local fields = options.copy(given == nil and {} or core.expect(given, "table", "what modules.slider takes"))
  local of, key = fields.of or "audio", module.with("slider", {}).key
  if not NAMES[of] then
    core.warn("modules.slider: of must be one of " .. table.concat(options.keys(NAMES), ", "))
    of = "audio"
  end
  local is_light = of == "backlight"
  local source = signals.provider(of, is_light and { device = fields.device } or nil)
  signals.follow(function()
    local shown = is_light and source.get("device") or not is_light and source.available()
    local level = is_light and source.get("percent") or not is_light and not source.flag("muted") and source.get("volume")
    return { [key .. "visible"] = shown and "1" or "0", [key .. "level"] = level or "0" }
  end)
  signals.on_write(key .. "chosen", function(text)
    local percent = tonumber(text) or 0
    if is_light then return source.call("set", { percent = percent }) end
    core.lush[of].set_volume(percent)
    if percent > 0 and source.flag("muted") then core.lush[of].set_muted(false) end
  end)
  fields.of, fields.device, fields.accessible_name = nil, nil, fields.accessible_name or NAMES[of]
  fields.bind, fields.input_bind, fields.visible, fields.visible_bind = key .. "level", key .. "chosen", false, key .. "visible"
  return core.lush.ui.slider(fields)
end

return modules
