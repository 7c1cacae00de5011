-- Every widget, with a timer, a watcher, providers and a command that never ends.
local lush = require("lush")
local ui = lush.ui
local file = assert(io.open("load"))
local parity = tonumber(file:read("a")) % 2 == 0 and "even" or "odd"
file:close()

ui.css("style.css")
lush.state.update({ level = 40, picture = "picture.png", ["rows.1.text"] = "one" })
lush.state.watch("tick", function(value) lush.state.set("tock", value) end)
lush.scheduler.every(0.2, function() lush.state.set("tick", os.clock()) end)
lush.process.spawn("exec sleep 1000")

local function nothing() end

local row = ui.hbox({ class = parity, children = {
  ui.workspaces({ count = 3, show_clients = true }),
  ui.dock({}),
  ui.label({ bind = "data.cpu.percent", format = "{value}%", tooltip = "Load", on_hover = nothing }),
  ui.label({ bind = "tock", rules = { { min = 0, color = "#ff8800" } } }),
  ui.button({ text = "Go", on_click = nothing }),
  ui.clock({ format = "%T", interval = 1 }),
  ui.image({ bind = "picture", width = 16, height = 16 }),
  ui.progress({ bind = "data.memory.percent", width = 60 }),
  ui.slider({ bind = "level", input_bind = "level", width = 80 }),
  ui.entry({ input_bind = "typed", placeholder = "Search" }),
  ui.popover({ children = { ui.label({ text = "Date" }), ui.calendar({}) } }),
  ui.revealer({ reveal = true, children = { ui.label({ text = "Shown" }) } }),
  ui.overlay({ children = { ui.label({ text = "Under" }), ui.label({ text = "Over" }) } }),
  ui.scroll({ children = { ui.list({ bind = "rows", count = 2, children = { ui.label({ bind = "item.text" }) } }) } }),
  ui.tray({}),
} })

ui.windows({
  ui.window({ name = "bar", output = "*", exclusive = true, root = row }),
  ui.window({ name = "foot", position = "bottom", root = ui.centerbox({ children = { ui.vbox({ children = { ui.label({ text = "Foot" }) } }) } }) }),
})
