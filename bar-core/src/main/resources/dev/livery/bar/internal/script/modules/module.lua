-- What all modules share. A module's file reads its options with `new`, and gives `show` a definition:
--   values            a function for each placeholder; `numbered` has those such as {usage0}, which get the number
--   main              the placeholder that {} stands for
--   shown()           whether there is anything to show
--   status()          names that become classes and choose formats and icons, the most particular first; classes() and icon_keys() may differ
--   level()           the number that chooses among `states` and icons, out of `scale`; with `falling`, low is bad; icon_level() may differ
--   format, format_states, format_icons, tooltip, tooltip_states, states, image()     the defaults
--   actions, buttons  functions by name, and the name for each button
--   popup(), choices  a widget to open, or a list of heading, rows() and choose(id)
--   outputs()         the monitors' names, if each has its own text; m.output is then the one in hand
local host, core = ...
local ui = core.lush.ui
local format, input = core.part("modules/format"), core.part("modules/input")
local options, signals = core.part("modules/options"), core.part("modules/signals")

local NONE = {}
local MAX_CLASSES_BYTES = 1000

local module, count = {}, 0

-- Takes options that have been checked.
function module.with(name, checked)
  count = count + 1
  local key = "module." .. count .. "."
  return { name = name, title = "modules." .. name, key = key, open_key = key .. "open", options = checked, uses = {} }
end

function module.new(name, given, own_types)
  return module.with(name, options.read(name, given, own_types))
end

local function call(getter)
  return getter and getter()
end

-- Returns the entry of `states` whose bound the level has passed last.
local function state_at(level, states, falling)
  local found, sign = nil, falling and -1 or 1
  for name, bound in pairs(level and states or NONE) do
    if sign * level >= sign * bound and (not found or sign * bound > sign * states[found]) then found = name end
  end
  return found
end

-- Returns the keys of format_states to try, in order, and the state.
local function keys_of(m, definition)
  local status, keys = call(definition.status) or NONE, {}
  local falling = m.options.falling or m.options.falling == nil and definition.falling
  local state = state_at(call(definition.level), m.options.states or definition.states, falling)
  for _, name in ipairs(state and status or NONE) do keys[#keys + 1] = name .. "-" .. state end
  for _, name in ipairs(status) do keys[#keys + 1] = name end
  keys[#keys + 1] = state
  return keys, state, status
end

local function first_of(map, keys)
  for _, key in ipairs(map and keys or NONE) do
    if map[key] then return map[key] end
  end
  return nil
end

-- Chooses from a text, a list from low to high, or a table of those by key. The steps are whole, as Waybar's are.
function module.icon(icons, keys, level, scale)
  if type(icons) == "table" and not icons[1] then icons = first_of(icons, keys) or icons.default end
  if type(icons) == "table" and icons[1] then
    local step = math.max(1, math.floor((scale or 100) / #icons))
    icons = icons[math.max(1, math.min(#icons, math.floor((level or 0) / step) + 1))]
  end
  return type(icons) == "string" and icons or ""
end

local function icon_of(m, definition, icons)
  local keys = keys_of(m, definition)
  for i, key in ipairs(call(definition.icon_keys) or NONE) do table.insert(keys, i, key) end
  return module.icon(icons, keys, call(definition.icon_level or definition.level), definition.scale)
end

-- Returns a table that finds the function of each placeholder, or nil.
local function getters_of(m, definition)
  local getters = options.copy(definition.values)
  getters.icon = getters.icon or function()
    return format.markup(icon_of(m, definition, m.options.format_icons or definition.format_icons))
  end
  for name, key in pairs(m.options.binds or NONE) do
    getters[name] = function() return signals.get(key) end
  end
  getters[""] = getters[definition.main or false]
  return setmetatable(getters, { __index = function(_, name)
    local stem, number = name:match("^(%a+)(%d+)$")
    local getter = (definition.numbered or NONE)[stem or false]
    return getter and function() return getter(number) end
  end })
end

local function check_formats(m, definition)
  local function getter_of(name)
    m.uses[name] = true
    return m.getters[name]
  end
  local function check(text)
    options.check_format(m.title, text, getter_of, function() return options.keys(m.getters) end, definition.any_spec)
  end
  for _, name in ipairs({ "format", "format_alt", "tooltip" }) do check(m.options[name]) end
  for _, name in ipairs({ "format_states", "tooltip_states" }) do
    for _, text in pairs(m.options[name] or NONE) do check(text) end
  end
end

local function filled(m, definition, text, lengths)
  local own = NONE
  if type(text) == "function" then
    own = {}
    text = text(setmetatable(own, { __index = function(_, name)
      local value = call(m.getters[name])
      if type(value) == "table" then return value.markup or value.amount end
      return value
    end }))
  end
  return format.fill(text and core.text(text) or "", function(name)
    local value = rawget(own, name)
    if type(value) ~= "string" and type(value) ~= "number" then value = call(m.getters[name]) end
    local most = lengths and lengths[name == "" and definition.main or name]
    return most and type(value) == "string" and format.shorten(value, most) or value
  end)
end

local function rewritten(text, rules)
  for _, rule in ipairs(rules or NONE) do
    local result = host("modules", "rewrite", text, rule[1], rule[2])
    if result then return result end
  end
  return text
end

-- Adds what the widget shows to the signals in `now`.
local function render(m, definition, now, key)
  local given = m.options
  now[key .. "visible"] = "0"
  if definition.shown and not definition.shown() then return end
  local keys, state, status = keys_of(m, definition)
  local by_state = first_of(given.format_states, keys)
  if by_state == "" then return end
  local chosen = m.alt and given.format_alt or by_state or given.format or first_of(definition.format_states, keys) or definition.format
  local text, image = format.repaired(rewritten(filled(m, definition, chosen, given.lengths), given.rewrite)), ""
  if m.image then
    image = m.image == true and (call(definition.image) or "") or icon_of(m, definition, m.image)
    now[key .. "image"] = image
  end
  if given.graph then now[key .. "level"] = core.text(call(definition.graph or definition.level) or 0) end
  local classes = table.concat(call(definition.classes) or status, " ") .. " " .. (state or "") .. (m.alt and " alt" or "")
  now[key .. "text"], now[key .. "classes"] = text, classes:sub(1, MAX_CLASSES_BYTES)
  now[key .. "has_text"] = text ~= "" and "1" or "0"
  now[key .. "visible"] = (text ~= "" or image ~= "" or given.graph) and "1" or "0"
end

local function render_tooltip(m, definition, now, key)
  local given, keys = m.options, keys_of(m, definition)
  local chosen = first_of(given.tooltip_states, keys) or given.tooltip ~= true and given.tooltip
    or first_of(definition.tooltip_states, keys) or definition.tooltip
  now[key .. "tooltip"] = (not definition.shown or definition.shown()) and format.repaired(filled(m, definition, chosen)) or ""
end

local function follow(m, definition, renderer)
  return signals.follow(function()
    local now = {}
    for _, output in ipairs(call(definition.outputs) or NONE) do
      m.output = output
      renderer(m, definition, now, m.key .. output .. ".")
    end
    if not definition.outputs then renderer(m, definition, now, m.key) end
    return now
  end)
end

-- A tooltip is filled, and its providers run, only while the pointer or the keyboard is there. A screen reader says it.
local function add_tooltip(m, definition, widget, key)
  local given = m.options
  widget.on_hover, widget.on_leave = given.on_hover, given.on_leave
  if given.tooltip == false or not (given.tooltip or given.tooltip_states or definition.tooltip) then return end
  local present, stop = {}, nil
  local function mark(device, here)
    present[device] = here
    if here and not stop then m.update_tooltip, stop = follow(m, definition, render_tooltip) end
    if next(present) then return end
    call(stop)
    m.update_tooltip, stop = nil, nil
  end
  function widget.on_focus() mark("keyboard", true) end
  function widget.on_blur() mark("keyboard", nil) end
  widget.tooltip_bind, widget.tooltip_markup = key .. "tooltip", true
  function widget.on_hover()
    mark("pointer", true)
    input.run(given.on_hover)
  end
  function widget.on_leave()
    mark("pointer", nil)
    call(definition.on_leave)
    input.run(given.on_leave)
  end
end

local function graph_of(m, definition, key)
  local fields = options.copy(m.options.graph == true and NONE or m.options.graph)
  fields.bind, fields.interval = key .. "level", fields.interval or tonumber(m.options.interval)
  if not definition.graph then fields.max = fields.max or definition.scale or 100 end
  return ui.graph(fields)
end

-- A label, or a box if an image or a graph goes with it.
local function widget_of(m, definition, key)
  local given = m.options
  local label = ui.label({
    bind = key .. "text", markup = true, max_chars = given.max_chars, min_chars = given.min_chars, xalign = given.xalign,
    justify = given.justify, rotate = given.rotate,
    ellipsize = given.ellipsize or (given.max_chars or definition.shrinks) and "end" or nil,
  })
  if not m.image and not given.graph then return label end
  local size, children = given.image_size or 16, {}
  label.visible_bind = key .. "has_text"
  if m.image then
    children[1] = ui.image({ bind = key .. "image", visible_bind = key .. "image", width = size, height = size, valign = "center" })
  end
  children[#children + 1] = label
  children[#children + 1] = given.graph and graph_of(m, definition, key) or nil
  return ui.hbox({ spacing = given.spacing or 5, children = children })
end

local function dress(m, widget, key, class)
  for _, field in ipairs(options.OF_WIDGET) do widget[field] = m.options[field] end
  widget.class = class .. " " .. (m.options.class or "")
  widget.visible, widget.visible_bind = false, key .. "visible"
end

local function class_of(m)
  return "module " .. m.name:gsub("_", "-")
end

-- Returns the module's widget, and keeps it up to date. m.update() is for a change that is no signal's.
function module.show(m, definition)
  local given, key = m.options, m.key .. (definition.outputs and "{output}." or "")
  m.getters, m.image = getters_of(m, definition), given.image
  if m.image == nil then m.image = definition.image ~= nil and given.format == nil end
  check_formats(m, definition)
  given.popup = given.popup or given.menu and input.menu(m)
  local widget, opener = widget_of(m, definition, key), nil
  widget.on_click, opener = input.clicks(m, definition)
  dress(m, widget, key, (m.class or class_of(m)) .. ((widget.on_click or opener) and " clickable" or ""))
  widget.classes_bind = key .. "classes"
  add_tooltip(m, definition, widget, key)
  if given.on_update then
    core.bus.watch(key:gsub("{output}", "focused") .. "text", function() input.run(given.on_update) end)
  end
  local update = follow(m, definition, render)
  function m.update()
    update()
    call(m.update_tooltip)
  end
  return opener and input.with_popup(m, definition, widget, opener) or widget
end

-- Shows a module that is a row of parts, each with the module's formats and a definition of its own.
function module.show_row(m, definitions)
  local children, keys, shared = {}, {}, options.copy(m.options)
  for _, field in ipairs(options.OF_WIDGET) do shared[field] = nil end
  shared.class = nil
  for i, definition in ipairs(definitions) do
    local part = module.with(m.name, shared)
    part.class = "module-part"
    children[i], keys[i] = module.show(part, definition), part.key .. "visible"
  end
  signals.follow(function()
    local any = "0"
    for _, key in ipairs(keys) do any = signals.get(key) == "1" and "1" or any end
    return { [m.key .. "visible"] = any }
  end)
  local row = ui.hbox({ spacing = m.options.spacing or 6, children = children })
  dress(m, row, m.key, class_of(m))
  return row
end

return module
