-- Finds an application by part of its name. Bind a key to: livery bar toggle launcher
local lush = require("lush")
local ui, state = lush.ui, lush.state
local applications = require("applications")
ui.css("style.css")

local ROWS = 6
local installed, matches = {}, {}

local function search(query)
  matches = applications.matching(installed, query or "")
  for i = 1, ROWS do
    local found = matches[i] or {}
    state.update({ ["row" .. i .. ".name"] = found.Name or "", ["row" .. i .. ".icon"] = found.Icon or "" })
  end
  state.set("nothing", #matches == 0)
end

local function launch(index)
  if not matches[index] then return end
  lush.process.spawn(applications.command(matches[index]), { detach = true })
  lush.windows.close("launcher")
end

state.watch("query", search)
state.watch("chosen.__user_seq", function() launch(1) end, { immediate = false })
state.watch("window.launcher.visible", function(visible)
  if visible ~= "1" then return end
  installed = applications.read()
  state.set("query", "")
  search("")
end)

local children = {
  ui.entry({ bind = "query", activate_bind = "chosen", placeholder = "Start an application", autofocus = true }),
  ui.label({ class = "row dim", text = "Nothing matches", xalign = 0, visible_bind = "nothing" }),
}
for i = 1, ROWS do
  children[#children + 1] = ui.hbox({
    class = i == 1 and "row first" or "row", spacing = 12, visible_bind = "row" .. i .. ".name",
    on_click = function() launch(i) end,
    children = {
      ui.image({ bind = "row" .. i .. ".icon", width = 28, height = 28 }),
      ui.label({ bind = "row" .. i .. ".name", max_chars = 36, ellipsize = "end" }),
    },
  })
end

ui.windows({
  ui.window({
    name = "launcher", visible = false, layer = "overlay", anchor = "top", margin_top = 120, width = 460,
    root = ui.vbox({ class = "card", spacing = 2, children = children }),
  }),
})
