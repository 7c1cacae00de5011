-- The modules that are a widget with good defaults, and the bar that holds them all.
local _, core = ...
local ui = core.lush.ui

local modules = {}

-- Returns a copy of the given fields over the defaults. What is given as a list is the children.
local function fields_of(name, given, fields)
  local children = {}
  for key, value in pairs(given == nil and {} or core.expect(given, "table", "what modules." .. name .. " takes")) do
    if type(key) == "number" then children[key] = value else fields[key] = value end
  end
  fields.children = next(children) and children or fields.children
  return fields
end

local function with_class(fields, class)
  if type(fields.class) == "table" then fields.class = table.concat(fields.class, " ") end
  fields.class = class .. " " .. tostring(fields.class or "")
  return fields
end

function modules.workspaces(given)
  local plain = type(given) ~= "table" or given.persistent == nil and given.count == nil
  return ui.workspaces(fields_of("workspaces", given, plain and { active_only = true, count = 32, show_named = true } or {}))
end

-- The rows whose spacing the user has not chosen. Waybar's look has none.
local usually_spaced = setmetatable({}, { __mode = "k" })

local function spaced(row)
  if row.spacing == nil then row.spacing, usually_spaced[row] = 2, true end
  return row
end

local function close_up(widgets)
  for _, widget in pairs(type(widgets) == "table" and widgets or {}) do
    if usually_spaced[widget] then widget.spacing = 0 end
    if type(widget) == "table" then close_up(widget.children) end
  end
end

function modules.taskbar(given)
  local usual = { max_items = 128, on_click = { left = "activate", middle = "close" } }
  return spaced(ui.dock(with_class(fields_of("taskbar", given, usual), "taskbar")))
end

function modules.tray(given)
  return spaced(ui.tray(fields_of("tray", given, {})))
end

function modules.graph(given)
  local fields = fields_of("graph", type(given) == "string" and { bind = given } or given, {})
  if type(fields.bind) == "string" and fields.bind:find("percent$") then fields.max = fields.max or 100 end
  return ui.graph(with_class(fields, "module"))
end

function modules.group(given)
  local fields = with_class(fields_of("group", given, { spacing = 0 }), "group")
  local box = fields.orientation == "vertical" and ui.vbox or ui.hbox
  fields.orientation = nil
  return box(fields)
end

function modules.drawer(given)
  return ui.drawer(fields_of("drawer", given, { spacing = 0 }))
end

local INWARDS = { top = "bottom", bottom = "top", left = "right", right = "left" }
local ROWS = { workspaces = true, dock = true, tray = true, drawer = true }

-- Returns a bar's widgets with their rows along it, and their pop-ups opening away from its edge.
local function fitted(widgets, position, vertical)
  if type(widgets) ~= "table" or widgets.__kind or position == "top" then return widgets end
  local copies = {}
  for key, widget in pairs(widgets) do
    local kind = type(widget) == "table" and widget.__kind
    if kind == "popup" and not widget.position then
      widget = ui.popup(widget)
      widget.position = INWARDS[position]
    elseif vertical and ROWS[kind] and not widget.orientation then
      widget = ui[kind](widget)
      widget.orientation = "vertical"
    end
    copies[key] = widget
  end
  return copies
end

function modules.bar(given)
  local window = fields_of("bar", given, { name = "bar", output = "*", position = "top", exclusive = true })
  local vertical, sides = window.position == "left" or window.position == "right", {}
  local waybar = window.look == "waybar"
  if waybar and window[vertical and "height" or "width"] and not window.anchors then
    window.anchor = window.anchor or window.position
  end
  for i, side in ipairs({ "left", "center", "right" }) do
    if waybar then close_up(window[side]) end
    sides[i] = (vertical and ui.vbox or ui.hbox)({
      class = "modules-" .. side, spacing = window.spacing or waybar and 0 or 2,
      children = fitted(window[side] or nil, window.position, vertical),
    })
    if window[side] == false then sides[i].visible = false end
    window[side] = nil
  end
  window.root = ui.centerbox({
    class = window.panel ~= false and not waybar and "panel" or nil,
    orientation = vertical and "vertical" or "horizontal",
    keep_center = window.keep_center ~= false, children = sides,
  })
  window.spacing, window.panel, window.keep_center = nil, nil, nil
  return ui.window(window)
end

return modules
