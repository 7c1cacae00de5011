-- The time, in any time zones, with a calendar.
local host, core = ...
local format, module, signals = core.part("modules/format"), core.part("modules/module"), core.part("modules/signals")
local options, ui = core.part("modules/options"), core.lush.ui

local CALENDAR = {
  mode = "string", columns = "number", weeks = "string", first_day = "string", step = "number", format = "{string}",
}
local WORDS = {
  mode = { "month", "year" }, weeks = { "left", "right" },
  first_day = { "monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday" },
}
local PARTS = { "months", "weekdays", "weeks", "days", "today" }

local modules = {}

local function calendar_options(m)
  local title = m.title .. ": calendar"
  local calendar = options.typed(title, m.options.calendar or {}, CALENDAR)
  for name, words in pairs(WORDS) do
    local list = " " .. table.concat(words, " ") .. " "
    if calendar[name] and (calendar[name]:find(" ") or not list:find(" " .. calendar[name] .. " ", 1, true)) then
      core.warn(title .. "." .. name .. " must be one of " .. table.concat(words, ", "))
      calendar[name] = nil
    end
  end
  core.check_options(calendar.format, PARTS, title .. ".format")
  return calendar
end

local function zones_of(m)
  local zones = {}
  for _, zone in ipairs(m.options.timezones or { m.options.timezone }) do
    local fault = host("modules", "check_zone", zone)
    if fault then core.warn(m.title .. ": " .. fault) else zones[#zones + 1] = zone end
  end
  return #zones > 0 and zones or { "" }
end

local function shows_seconds(text)
  return type(text) == "string" and text:gsub("%%%%", ""):find("%%[-_0EO]?[STXrcs]") ~= nil
end

local function ordinal(day)
  return day .. (not day:find("^1%d") and ({ ["1"] = "st", ["2"] = "nd", ["3"] = "rd" })[day:sub(-1)] or "th")
end

function modules.clock(given)
  local m = module.new("clock", given, { interval = "number", timezone = "string", timezones = "{string}", locale = "string", calendar = "table" })
  local chosen, locale = m.options, m.options.locale or ""
  for _, name in ipairs({ "format", "format_alt", "tooltip" }) do
    local text = chosen[name]
    if type(text) == "string" and not text:find("[{}]") and text:find("%", 1, true) then chosen[name] = "{:" .. text .. "}" end
  end
  local fault = locale ~= "" and host("modules", "check_locale", locale)
  if fault then core.warn(m.title .. ": " .. fault) end

  local zones, calendar, current, shift = zones_of(m), calendar_options(m), 1, 0
  local seconds = shows_seconds(chosen.format) or shows_seconds(chosen.format_alt) or shows_seconds(chosen.tooltip)
  local tick = host("modules", "tick", core.text(chosen.interval or seconds and 1 or 60))

  local function time(pattern, zone)
    signals.get(tick)
    return host("modules", "time", pattern, zone or zones[current], locale)
  end

  local function other_zones()
    local lines = {}
    for i, zone in ipairs(zones) do
      local place = zone == "" and "Local time" or zone:match("[^/]*$"):gsub("_", " ")
      lines[#lines + 1] = i ~= current and time("%a %H:%M  ", zone) .. place or nil
    end
    return table.concat(lines, "\n")
  end

  local function calendar_text()
    local words = { calendar.mode or "month", shift, calendar.columns or 3, calendar.weeks or "", calendar.first_day or "" }
    for _, part in ipairs(PARTS) do words[#words + 1] = (calendar.format or {})[part] or "" end
    signals.get(tick)
    return format.markup(host("modules", "calendar", zones[current], locale, table.unpack(words)))
  end

  local function turning(step) return function() current = (current - 1 + step) % #zones + 1 end end
  local function shifting(sign) return function() shift = shift + sign * math.floor(calendar.step or 1) end end
  local has_calendar = chosen.tooltip == nil or type(chosen.tooltip) == "string" and chosen.tooltip:find("{calendar}", 1, true)
  local buttons = has_calendar and { right = "mode", wheel_up = "shift_down", wheel_down = "shift_up" } or {}
  if #zones > 1 then buttons.wheel_up, buttons.wheel_down = "tz_up", "tz_down" end

  return module.show(m, {
    format = #zones > 1 and "{:%H:%M %Z}" or "{:%H:%M}", tooltip = "<tt>{calendar}" .. (#zones > 1 and "\n\n{tz_list}" or "") .. "</tt>",
    main = "time", any_spec = true, on_leave = function() shift = 0 end,
    values = {
      -- The L that asks C++ for the locale's names is not needed here.
      time = function() return function(spec) return time((spec or "") == "" and "%H:%M" or spec:gsub("^L", "")) end end,
      calendar = calendar_text, tz_list = other_zones, ordinal_date = function() return ordinal(time("%-d")) end,
    },
    actions = {
      tz_up = turning(1), tz_down = turning(-1), shift_up = shifting(1), shift_down = shifting(-1), shift_reset = function() shift = 0 end,
      mode = function() calendar.mode, shift = calendar.mode == "year" and "month" or "year", 0 end,
    },
    buttons = buttons, popup = function() return ui.calendar({ show_week_numbers = calendar.weeks ~= nil }) end,
  })
end

return modules
