-- What a module does on a click or a turn of the wheel: its own actions, the user's, and its pop-up.
local _, core = ...
local bus, lush, ui = core.bus, core.lush, core.lush.ui
local options, signals = core.part("modules/options"), core.part("modules/signals")

local BUTTONS = { left = true, middle = true, right = true, wheel_up = true, wheel_down = true }

local input = {}
local open_popups = {}

-- Runs a command or a function of the user's.
function input.run(action)
  if type(action) == "string" then lush.process.spawn(action) elseif action then action() end
end

local function by_button(what, given, fits, wanted)
  local usable = {}
  for button, value in pairs(given) do
    if not BUTTONS[button] then
      core.warn(what .. ' has no button "' .. tostring(button) .. '"' .. core.suggestion(button, options.keys(BUTTONS)))
    elseif value == false or fits(value) then
      usable[button] = value
    else
      core.warn(what .. "." .. button .. " must be " .. wanted)
    end
  end
  return usable
end

-- Returns the name of each button's action. A command takes the place of the usual one, and `actions` has the last word.
local function chosen_actions(m, definition, commands, known)
  local chosen, given = {}, m.options
  for button, name in pairs(definition.buttons or {}) do
    if commands[button] == nil or definition.keeps_buttons then chosen[button] = name end
  end
  local named = by_button(m.title .. ": actions", given.actions or {}, function(name) return known[name] end,
    "false or one of " .. table.concat(options.keys(known), ", "))
  local placed = {}
  for _, name in pairs(named) do placed[name] = true end
  for button, name in pairs(chosen) do
    if name == "popup" and (placed.popup or given.popup) then chosen[button] = nil end
  end
  if given.format_alt and not placed.alt then chosen.left = "alt" end
  if given.popup and not placed.popup then chosen[chosen.left == "alt" and "right" or "left"] = "popup" end
  for button, name in pairs(named) do chosen[button] = name or nil end
  return chosen
end

-- Returns the widget's on_click, and the button that opens the pop-up.
function input.clicks(m, definition)
  local given, known = m.options.on_click, options.copy(definition.actions or {})
  local commands = by_button(m.title .. ": on_click", type(given) == "table" and given or { left = given },
    function(action) return type(action) == "string" or type(action) == "function" end, "a command or a function")
  function known.alt() m.alt = not m.alt end
  known.popup = m.options.popup or definition.popup or definition.choices
  local chosen, clicks, opener = chosen_actions(m, definition, commands, known), {}, nil
  for button in pairs(BUTTONS) do
    local name, command = chosen[button], commands[button] or nil
    if name == "popup" and (opener or command or button:find("wheel")) then
      core.warn(m.title .. ": the pop-up needs one of left, middle and right to itself")
      name = nil
    end
    if name == "popup" then
      opener = button
    elseif name or command and definition.after_command then
      clicks[button] = function()
        input.run(known[name or false])
        m.update()
        input.run(command)
        if command then input.run(definition.after_command) end
      end
    else
      clicks[button] = command
    end
  end
  return next(clicks) and clicks or nil, opener
end

local function lines_of(rows)
  local lines = {}
  for i, row in ipairs(rows) do
    local fields = { row.id or "", row.name or "", row.icon or "", row.active == "1" and "1" or "0" }
    for j, field in ipairs(fields) do fields[j] = field:gsub("[\t\r\n]", " ") end
    lines[i] = table.concat(fields, "\t")
  end
  return table.concat(lines, "\n")
end

-- The list is read only while it is open.
local function list_of(m, choices)
  local stop
  bus.watch(m.open_key, function(open)
    if stop then stop() end
    stop = open == "1" and select(2, signals.follow(function() return { [m.key .. "choices"] = lines_of(choices.rows()) } end))
  end)
  signals.on_write(m.key .. "chosen", function(id)
    choices.choose(id)
    if not choices.stays_open then bus.set(m.open_key, "0") end
  end)
  return ui.vbox({ spacing = 4, children = {
    choices.heading and ui.label({ class = "choices-heading dim", text = choices.heading, xalign = 0 }) or false,
    ui.choices({ bind = m.key .. "choices", input_bind = m.key .. "chosen", accessible_name = choices.heading or "Menu" }),
  } })
end

-- Returns the list for the option `menu`.
function input.menu(m)
  local rows, actions = {}, {}
  for i, item in ipairs(m.options.menu) do
    if type(item[1]) == "string" and (type(item[2]) == "string" or type(item[2]) == "function") then
      rows[#rows + 1], actions[tostring(i)] = { id = tostring(i), name = item[1] }, item[2]
    else
      core.warn(m.title .. ": menu must be a list of pairs of a label and a command or a function")
    end
  end
  return list_of(m, { rows = function() return rows end, choose = function(id) input.run(actions[id]) end })
end

function input.with_popup(m, definition, widget, button)
  local content = m.options.popup or definition.popup and definition.popup() or list_of(m, definition.choices)
  bus.watch(m.open_key, function(open)
    open_popups[m] = open == "1" or nil
    bus.set("module.popup_open", next(open_popups) and "1" or "0")
  end)
  return ui.popup({
    button = button, open_bind = m.open_key, visible = false, visible_bind = widget.visible_bind, children = { widget, content },
  })
end

return input
