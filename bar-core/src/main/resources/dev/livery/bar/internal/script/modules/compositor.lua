-- What the compositor tells: each monitor's window, the binding mode, the scratchpad and the keyboard's layout.
local _, core = ...
local format, module, signals = core.part("modules/format"), core.part("modules/module"), core.part("modules/signals")

local MAX_SCRATCHPAD_ROWS = 32

local modules = {}

local icons_by_id

-- The entries are read once, when a module first asks for an icon.
local function icon_of(app_id)
  if not app_id then return nil end
  if not icons_by_id then
    icons_by_id = {}
    for _, program in ipairs(core.lush.apps.list()) do
      local id, icon = program.id:lower():gsub("%.desktop$", ""), program.icon ~= "" and program.icon or nil
      local short = id:match("[^.]*$")
      icons_by_id[id], icons_by_id[short] = icon, icons_by_id[short] or icon
    end
  end
  return icons_by_id[app_id:lower()] or "application-x-executable"
end

function modules.window(given)
  local m = module.new("window", given, { all_outputs = "boolean" })
  local compositor = signals.provider("compositor")
  local function field(name) return function() return compositor.get("output." .. (m.output or "focused") .. "." .. name) end end
  local function outputs()
    local names = { "focused" }
    for name in (compositor.get("outputs") or ""):gmatch("%S+") do names[#names + 1] = name end
    return names
  end
  local windows, app_id = field("windows"), field("app_id")
  m.options.image = m.options.image or false
  return module.show(m, {
    image = function() return icon_of(app_id()) end,
    format = "{title}", tooltip = "{title}", shrinks = true, main = "title", outputs = not m.options.all_outputs and outputs or nil,
    values = { title = field("title"), app_id = app_id, class = app_id, windows = function() return tonumber(windows() or "0") end },
    status = function() return { ({ ["0"] = "empty", ["1"] = "solo" })[windows() or "0"] } end,
    classes = function()
      if windows() == "1" then return { "solo", (app_id() or ""):match("^%a[%w_.-]*$") } end
      return { (windows() or "0") == "0" and "empty" or nil }
    end,
    icon_keys = function() return { app_id() } end,
  })
end

function modules.mode(given)
  local m = module.new("mode", given, { default = "string" })
  local compositor = signals.provider("compositor")
  local function name() return compositor.get("mode") or m.options.default end
  local function mode()
    return compositor.flag("mode_markup") and format.markup(name()) or name()
  end
  return module.show(m, {
    format = "{mode}", main = "mode", shown = name, values = { mode = mode },
    status = function() return { (name() or ""):match("^[%w_-]+$") } end,
  })
end

function modules.scratchpad(given)
  local m = module.new("scratchpad", given, { show_empty = "boolean", format_window = "string" })
  local compositor = signals.provider("compositor")
  local function count() return compositor.number("scratchpad.count") or 0 end
  local function windows()
    local lines = {}
    for i = 1, math.min(count(), MAX_SCRATCHPAD_ROWS) do
      lines[i] = format.fill(m.options.format_window or "{app}: {title}", function(name)
        return compositor.get("scratchpad." .. i .. (name == "app" and ".app_id" or ".title"))
      end)
    end
    return format.markup(table.concat(lines, "\n"))
  end
  local icons = m.options.format_icons
  return module.show(m, {
    format = "{count}", tooltip = "{windows}", image = function() return "edit-copy-symbolic" end,
    main = "count", shown = function() return m.options.show_empty or count() > 0 end, values = { count = count, windows = windows },
    status = function() return { count() == 0 and "empty" or nil } end,
    -- Each window is one step in a list of icons.
    level = count, scale = type(icons) == "table" and #icons > 0 and #icons or nil,
  })
end

-- A flag is its country's two letters, written as regional indicators.
local function flag_of(code)
  if not code or not code:find("^[a-z][a-z]$") then return nil end
  return (code:gsub(".", function(letter) return "\240\159\135" .. string.char(0xA6 + letter:byte() - ("a"):byte()) end))
end

function modules.language(given)
  local m = module.new("language", given)
  local keyboard = signals.provider("keyboard")
  local function classes() return { (keyboard.get("code") or ""):match("^%w+$") } end
  local function status()
    local names, variant = {}, keyboard.get("variant")
    for _, name in ipairs({ keyboard.get("code") or "", keyboard.get("language") }) do
      if variant then table.insert(names, 1, name .. "-" .. variant) end
      names[#names + 1] = name
    end
    return names
  end
  return module.show(m, {
    format = "{short}", tooltip = "{long}", main = "short", shown = keyboard.available,
    status = status, classes = classes,
    values = {
      short = keyboard.text_of("code"), long = keyboard.text_of("layout"), variant = keyboard.text_of("variant"),
      shortDescription = keyboard.text_of("language"), flag = function() return flag_of(keyboard.get("code")) end,
    },
  })
end

return modules
