-- The battery, those of peripherals, and the power profile.
local _, core = ...
local format, module, signals = core.part("modules/format"), core.part("modules/module"), core.part("modules/signals")

local modules = {}

local function duration(text, minutes)
  if not minutes or minutes <= 0 then return nil end
  local parts = { H = math.floor(minutes / 60), M = minutes % 60, m = ("%02d"):format(minutes % 60) }
  return format.markup(format.fill(text, function(name) return parts[name] end))
end

function modules.battery(given)
  local m = module.new("battery", given, {
    interval = "number", device = "string", design_capacity = "boolean", full_at = "number", format_time = "string",
  })
  local battery = signals.provider("battery", {
    interval = m.options.interval, device = m.options.device, design_capacity = m.options.design_capacity,
  })
  local function capacity()
    return math.min(100, math.floor((battery.number("percent") or 0) * 100 / math.max(1, m.options.full_at or 100) + 0.5))
  end
  local function time() return duration(m.options.format_time or "{H} h {M} min", battery.number("time_left_min")) end
  local function summary()
    local state, left = battery.get("state"), time()
    if left then return format.markup((state == "charging" and "Full in " or "Empty in ") .. left.markup) end
    return ({ charging = "Charging", discharging = "On battery", plugged = "Plugged in, not charging", full = "Full" })[state]
  end
  return module.show(m, {
    format = "{capacity}%", tooltip = "{timeTo}", image = battery.text_of("icon"),
    main = "capacity", shown = battery.available, status = function() return { battery.get("state") } end,
    level = capacity, falling = true, states = { warning = 20, critical = 10 },
    values = {
      capacity = capacity, time = time, timeTo = summary, power = battery.number_of("power_w"),
      health = battery.number_of("health_percent"), cycles = battery.number_of("cycles"),
    },
  })
end

function modules.peripherals(given)
  local m = module.new("peripherals", given)
  local devices = signals.provider("peripherals")
  local function list()
    local lines = {}
    for i, row in ipairs(devices.rows("device")) do
      lines[i] = (row.name or "") .. " " .. (row.percent or "?") .. "%" .. (row.state == "charging" and ", charging" or "")
    end
    return table.concat(lines, "\n")
  end
  return module.show(m, {
    format = "{percentage}%", tooltip = "{devices}", image = devices.text_of("icon"),
    main = "percentage", shown = devices.text_of("percent"), status = function() return { devices.get("kind") } end,
    level = devices.number_of("percent"), falling = true, states = { warning = 20, critical = 10 },
    values = { percentage = devices.number_of("percent"), name = devices.text_of("name"), kind = devices.text_of("kind"), devices = list },
  })
end

function modules.power_profile(given)
  local m = module.new("power_profile", given)
  local daemon, control = signals.provider("power_profile"), core.lush.power_profile
  return module.show(m, {
    format = "", tooltip = "Power profile: {profile}", image = daemon.text_of("icon"),
    main = "profile", shown = daemon.available, status = function() return { daemon.get("profile") } end,
    values = { profile = daemon.text_of("profile"), driver = daemon.text_of("driver") },
    actions = { next = function() control.cycle(1) end, previous = function() control.cycle(-1) end },
    buttons = { left = "next", right = "popup" },
    choices = { heading = "Power profile", rows = function() return daemon.rows("profile") end, choose = control.set },
  })
end

return modules
