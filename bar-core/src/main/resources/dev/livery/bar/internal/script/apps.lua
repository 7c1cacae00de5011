-- lush.apps. AppCalls answers it.
local host, core = ...
local expect = core.expect

local FIELDS = { "id", "name", "markup", "icon", "generic_name", "comment", "exec", "file", "action", "uses", "terminal" }
local NO_LIMIT = 1000000

local function programs(words)
  local found, at = {}, 0
  local function word()
    at = at + 1
    return words[at]
  end
  local function list()
    local items = {}
    for i = 1, tonumber(word()) do items[i] = word() end
    return items
  end
  while at < #words do
    local app = {}
    for _, field in ipairs(FIELDS) do app[field] = word() end
    app.action, app.uses, app.terminal = app.action ~= "" and app.action or nil, tonumber(app.uses), app.terminal == "true"
    app.keywords = list()
    app.categories = list()
    app.actions = list()
    for i, name in ipairs(list()) do app.actions[i] = { id = app.actions[i], name = name } end
    found[#found + 1] = app
  end
  return found
end

local apps = {}

function apps.search(text, options)
  options = options == nil and {} or expect(options, "table", "the options of apps.search")
  core.check_options(options, { "limit", "actions" }, "apps.search")
  local limit = options.limit == nil and NO_LIMIT or expect(options.limit, "number", "the limit of apps.search")
  limit = limit > 0 and math.floor(math.min(limit, NO_LIMIT)) or 0
  text = expect(text or "", "string", "the text of apps.search")
  return programs({ host("apps", "search", text, tostring(not not options.actions), limit) })
end

function apps.list()
  return apps.search("")
end

function apps.launch(id, action)
  if type(id) == "table" then id, action = id.id, action or id.action end
  local fault = host("apps", "launch", expect(id, "string", "a program's id"), expect(action or "", "string", "an action's id"))
  if not fault then return true end
  core.warn(fault)
  return false, fault
end

function apps.set_terminal(command)
  host("terminal", expect(command or "", "string", "a terminal's command"))
end

return apps
