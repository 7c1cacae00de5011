-- Finds a program by a few of its letters. Bind a key to: livery bar toggle launcher
local lush = require("lush")
local ui, state, apps = lush.ui, lush.state, lush.apps
ui.css("style.css")

local ROWS = 8
local matches, selected, top = {}, 1, 0

-- The rows show the matches from top + 1 on, and follow the selection.
local function choose(index)
  selected = math.max(1, math.min(index, #matches))
  top = math.max(selected - ROWS, math.min(top, selected - 1))
  for row = 1, ROWS do
    local app, key = matches[top + row] or {}, "row" .. row
    state.update({
      [key .. ".shown"] = app.id ~= nil,
      [key .. ".name"] = app.name or "",
      [key .. ".markup"] = app.markup or "",
      [key .. ".icon"] = app.icon or "",
      [key .. ".kind"] = app.generic_name ~= app.name and app.generic_name or "",
      [key .. ".state"] = top + row == selected and "selected" or "",
    })
  end
  state.set("place", #matches > ROWS and selected .. "/" .. #matches or "")
end

local function search(query)
  matches = apps.search(query, { actions = true })
  state.set("notice", #matches == 0 and "Nothing matches" or "")
  choose(1)
end

local function launch(index)
  if not matches[index] then return end
  local started, reason = apps.launch(matches[index])
  if started then lush.windows.close("launcher") else state.set("notice", reason) end
end

local function step(by) return function() choose((selected + by - 1) % math.max(#matches, 1) + 1) end end
local function move(by) return function() choose(selected + by) end end

state.watch("query", search, { immediate = false })
state.watch("window.launcher.visible", function(visible)
  -- Emptied on closing, so that no key is lost on opening. The search also finds what was installed meanwhile.
  if visible == "0" then state.set("query", "") end
  if visible == "1" then search(state.get("query")) end
end)

local rows = {}
for row = 1, ROWS do
  local key = "row" .. row
  rows[row] = ui.hbox({
    class = "row", class_bind = key .. ".state", visible = false, visible_bind = key .. ".shown", spacing = 12,
    on_click = { left = function() launch(top + row) end, wheel_up = move(-1), wheel_down = move(1) },
    children = {
      ui.image({ bind = key .. ".icon", fallback = "application-x-executable", width = 28, height = 28 }),
      ui.label({ bind = key .. ".markup", markup = true, max_chars = 36, ellipsize = "end" }),
      ui.label({ class = "dim", bind = key .. ".kind", max_chars = 1, ellipsize = "end", hexpand = true, xalign = 1 }),
    },
  })
end

ui.windows({
  ui.window({
    name = "launcher", visible = false, layer = "overlay", anchor = "top", margin_top = 120, width = 520,
    -- Escape closes any window that starts closed.
    on_key = {
      Down = step(1), Tab = step(1), ["ctrl+n"] = step(1), ["ctrl+j"] = step(1),
      Up = step(-1), ["shift+Tab"] = step(-1), ["ctrl+p"] = step(-1), ["ctrl+k"] = step(-1),
      Page_Down = move(ROWS), Page_Up = move(-ROWS),
      Return = function() launch(selected) end,
    },
    root = ui.vbox({ class = "card", spacing = 6, children = {
      ui.overlay({ children = {
        ui.entry({ bind = "query", placeholder = "Start a program", autofocus = true }),
        ui.label({ class = "place dim figure", bind = "place", halign = "end", valign = "center" }),
      } }),
      ui.label({ class = "row dim", bind = "notice", visible = false, visible_bind = "notice", xalign = 0, wrap = true, max_chars = 1 }),
      ui.vbox({ spacing = 2, children = rows }),
    } }),
  }),
})
