-- Checks a module's options. What does not fit is a warning at the user's line, and is left out.
local host, core = ...
local format = core.part("modules/format")

local options = {}

-- The fields that go to the module's widget as they are, and are checked there.
options.OF_WIDGET = { "id", "classes", "width", "height", "hexpand", "vexpand", "halign", "valign", "accessible_name" }

-- A type in braces is that of a table's values.
local SHARED = {
  format = "string function", format_alt = "string function", format_states = "{string}", format_icons = "string table",
  tooltip = "string function boolean", tooltip_states = "{string}", states = "{number}", rewrite = "{table}",
  lengths = "{number}", binds = "{string}", image = "boolean string table", image_size = "number", graph = "boolean table",
  max_chars = "number", min_chars = "number", ellipsize = "string", xalign = "number", spacing = "number", class = "string",
  falling = "boolean", on_update = "string function", menu = "{table}",
  on_click = "string function table", on_hover = "string function", on_leave = "string function", actions = "table",
  popup = "table", justify = "string", rotate = "number",
}
for _, name in ipairs(options.OF_WIDGET) do SHARED[name] = "string number boolean table" end

function options.keys(...)
  local keys = {}
  for _, map in ipairs({ ... }) do
    for key in pairs(map) do keys[#keys + 1] = tostring(key) end
  end
  table.sort(keys)
  return keys
end

function options.copy(fields)
  local copy = {}
  for key, value in pairs(fields) do copy[key] = value end
  return copy
end

local function fitting(what, value, types)
  local each = types:match("^{(.*)}$")
  local wanted = each and "table" or types
  if not wanted:find(type(value), 1, true) then
    core.warn(what .. " must be a " .. wanted:gsub(" ", " or a ") .. ", not a " .. type(value))
    return nil
  end
  if not each then return value end
  local kept = {}
  for key, item in pairs(value) do kept[key] = fitting(what .. "." .. tostring(key), item, each) end
  return kept
end

local function usable_rules(title, rules)
  local usable = {}
  for key, rule in pairs(rules) do
    local is_pair = type(key) == "number" and type(rule[1]) == "string" and type(rule[2]) == "string"
    if not is_pair then core.warn(title .. ": rewrite must be a list of pairs of a pattern and its replacement") end
  end
  for _, rule in ipairs(rules) do
    if type(rule[1]) == "string" and type(rule[2]) == "string" then
      local fault = host("modules", "check_pattern", rule[1])
      if fault then core.warn(title .. ": rewrite: " .. fault) else usable[#usable + 1] = rule end
    end
  end
  return usable
end

-- Returns those of the given fields that have their types.
function options.typed(title, given, types, more)
  local checked = {}
  more = more or {}
  for key, value in pairs(given) do
    local wanted = types[key] or more[key]
    if wanted then
      checked[key] = fitting(title .. ": " .. key, value, wanted)
    else
      core.warn(title .. ' has no option "' .. tostring(key):sub(1, 80) .. '"' .. core.suggestion(key, options.keys(types, more)))
    end
  end
  return checked
end

-- Returns a module's usable options. A text or a function alone is the format.
function options.read(name, given, own_types)
  local title = "modules." .. name
  if type(given) == "string" or type(given) == "function" then given = { format = given } end
  given = given == nil and {} or core.expect(given, "table", "what " .. title .. " takes")
  local checked = options.typed(title, given, own_types or {}, SHARED)
  checked.rewrite = checked.rewrite and usable_rules(title, checked.rewrite)
  return checked
end

-- Warns of a format's unknown placeholders and bad specs. getter_of returns nil for an unknown name.
function options.check_format(title, text, getter_of, names, any_spec)
  for _, piece in ipairs(type(text) == "string" and format.parse(text) or {}) do
    if type(piece) == "table" and not getter_of(piece.name) then
      core.warn(title .. " has no placeholder {" .. piece.name:sub(1, 80) .. "}" .. core.suggestion(piece.name, names()))
    elseif type(piece) == "table" and not piece.layout and not any_spec then
      core.warn(title .. ": {" .. piece.name .. ":" .. piece.spec:sub(1, 80) .. "} must have a spec such as >3, 02 or .1f")
    end
  end
end

return options
