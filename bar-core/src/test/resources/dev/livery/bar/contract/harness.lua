-- What every configuration of the contract starts with.
lush = require("lush")
ui, state = lush.ui, lush.state
local notes, type, tostring, load, table = {}, type, tostring, load, table

local function joined(...)
  local words = { ... }
  for i = 1, select("#", ...) do words[i] = tostring(words[i]) end
  return table.concat(words, ",")
end

function note(...)
  notes[#notes + 1] = joined(...)
end

-- Returns the notes since the last call.
function noted()
  local text = table.concat(notes, " ")
  notes = {}
  return text
end

function sorted(map)
  local lines = {}
  for key, value in pairs(map) do lines[#lines + 1] = type(key) == "number" and value or key .. "=" .. tostring(value) end
  table.sort(lines)
  return table.concat(lines, ",")
end

function failure(...)
  return (select(2, pcall(...)))
end

local function evaluate()
  local code = state.get("harness.code")
  state.set("harness.answer", joined((load("return " .. code, "=eval") or assert(load(code, "=eval")))()))
end

function show(widget, ...)
  ui.windows({ ui.window({ name = "bar", root = ui.hbox({ on_click = evaluate, children = { widget } }) }), ... })
end

show()
