-- The screen's brightness.
local _, core = ...
local module, signals = core.part("modules/module"), core.part("modules/signals")

local modules = {}

function modules.backlight(given)
  local m = module.new("backlight", given, { device = "string", step = "number" })
  local light = signals.provider("backlight", { device = m.options.device })
  local function stepping(sign)
    return function() light.call("set", { percent = (light.number("percent") or 0) + sign * (m.options.step or 5) }) end
  end
  return module.show(m, {
    format = "{percent}%", tooltip = "Brightness {percent}%", image = function() return "display-brightness-symbolic" end,
    main = "percent", shown = light.text_of("device"), level = light.number_of("percent"),
    values = { percent = light.number_of("percent") },
    actions = { up = stepping(1), down = stepping(-1) }, buttons = { wheel_up = "up", wheel_down = "down" },
  })
end

return modules
