-- The processor, the memory, a disk and a temperature.
local _, core = ...
local format, module, signals = core.part("modules/format"), core.part("modules/module"), core.part("modules/signals")

local BYTES = { B = 1, kB = 1e3, MB = 1e6, GB = 1e9, TB = 1e12, kiB = 2 ^ 10, MiB = 2 ^ 20, GiB = 2 ^ 30, TiB = 2 ^ 40 }

local modules = {}

local function rounded(number, step)
  return number and math.floor(number / step + 0.5) * step
end

function modules.cpu(given)
  local m = module.new("cpu", given, { interval = "number" })
  local timing = { interval = m.options.interval }
  local cpu, cores = signals.provider("cpu", timing), signals.provider("cpu_cores", timing)
  local frequency, load = signals.provider("cpu_frequency", timing), signals.provider("load", timing)
  local icons = m.options.format_icons or { "▁", "▂", "▃", "▄", "▅", "▆", "▇", "█" }
  local function usage(number) return cores.number("core" .. number) end
  local function icon(number) return usage(number) and module.icon(icons, {}, usage(number)) end
  local function each_core(describe, separator)
    local texts = {}
    for number = 0, (cores.number("count") or 0) - 1 do texts[#texts + 1] = usage(number) and describe(number) end
    return table.concat(texts, separator)
  end
  return module.show(m, {
    format = "CPU {usage}%", tooltip = "Load {load:.2f}  {load5:.2f}  {load15:.2f}\n{cores}", format_icons = icons,
    main = "usage", shown = cpu.available, level = cpu.number_of("percent"), states = { warning = 70, critical = 90 },
    values = {
      usage = cpu.number_of("percent"),
      load = load.number_of("avg1"), load5 = load.number_of("avg5"), load15 = load.number_of("avg15"),
      avg_frequency = frequency.number_of("avg_ghz"), min_frequency = frequency.number_of("min_ghz"),
      max_frequency = frequency.number_of("max_ghz"),
      icons = function() return format.markup(each_core(icon, "")) end,
      cores = function() return each_core(function(number) return ("Core %d: %.0f%%"):format(number, usage(number)) end, "\n") end,
    },
    numbered = { usage = usage, icon = function(number) return format.markup(icon(number)) end },
  })
end

function modules.memory(given)
  local m = module.new("memory", given, { interval = "number" })
  local timing = { interval = m.options.interval }
  local memory, swap = signals.provider("memory", timing), signals.provider("swap", timing)
  -- Sizes in kilobytes change with each sample, so only the formats that need them ask for them.
  local exact = { interval = m.options.interval, exact = true }
  local memory_sizes, swap_sizes = signals.provider("memory", exact), signals.provider("swap", exact)
  local function gibibytes(source, part)
    return function()
      local kibibytes = source.number(part .. "_kb")
      return kibibytes and rounded(kibibytes / 2 ^ 20, 0.01)
    end
  end
  return module.show(m, {
    format = "RAM {percentage}%", tooltip = "{used:.1f} of {total:.1f} GiB in use",
    main = "percentage", shown = memory.available, level = memory.number_of("whole_percent"), states = { warning = 75, critical = 90 },
    values = {
      percentage = memory.number_of("whole_percent"), swapPercentage = swap.number_of("whole_percent"),
      swapState = function() return (swap.number("total_mb") or 0) > 0 and "On" or "Off" end,
      total = gibibytes(memory_sizes, "total"), used = gibibytes(memory_sizes, "used"), avail = gibibytes(memory_sizes, "available"),
      swapTotal = gibibytes(swap_sizes, "total"), swapUsed = gibibytes(swap_sizes, "used"), swapAvail = gibibytes(swap_sizes, "available"),
    },
  })
end

function modules.disk(given)
  local m = module.new("disk", given, { interval = "number", path = "string", unit = "string" })
  local disk = signals.provider("disk", { interval = m.options.interval, path = m.options.path or "/" })
  local function size(part) return function() return format.quantity(disk.number(part .. "_bytes"), "B", 1024) end end
  local unit = BYTES[m.options.unit or "B"]
  if not unit then core.warn(m.title .. ": unit must be one of " .. table.concat(core.part("modules/options").keys(BYTES), ", ")) end
  local function in_units(part) return function() return (disk.number(part .. "_bytes") or 0) / (unit or 1) end end
  local function percent(part)
    return function()
      local bytes = disk.number(part .. "_bytes")
      return bytes and math.floor(100 * bytes / disk.number("total_bytes"))
    end
  end
  return module.show(m, {
    format = "{percentage_used}%", tooltip = "{used} of {total} in use on {path}", image = function() return "drive-harddisk-symbolic" end,
    main = "percentage_free", shown = disk.available, level = percent("filled"), states = { warning = 85, critical = 95 },
    values = {
      percentage_used = percent("filled"), percentage_free = percent("free"), path = disk.text_of("path"),
      total = size("total"), used = size("filled"), free = size("free"),
      specific_total = in_units("total"), specific_used = in_units("filled"), specific_free = in_units("free"),
    },
  })
end

function modules.temperature(given)
  local m = module.new("temperature", given, { interval = "number", sensor = "string", path = "string table" })
  local sensor = signals.provider("temperature", { interval = m.options.interval, sensor = m.options.sensor, path = m.options.path })
  return module.show(m, {
    format = "{temperatureC}°C", tooltip = "{sensor} {temperatureC}°C",
    main = "temperatureC", shown = sensor.available, level = sensor.number_of("celsius"), states = { warning = 80, critical = 95 },
    scale = m.options.states and m.options.states.critical,
    values = {
      temperatureC = sensor.number_of("celsius"), temperatureF = sensor.number_of("fahrenheit"), sensor = sensor.text_of("sensor"),
      temperatureK = function() return (sensor.number("celsius") or 0) + 273 end,
    },
  })
end

return modules
