-- The installed applications, from their desktop entries.
local lush = require("lush")
local applications = {}

local LIST = [[
  IFS=:
  for folder in "${XDG_DATA_HOME:-$HOME/.local/share}" ${XDG_DATA_DIRS:-/usr/local/share:/usr/share}; do
    ls -d "$folder"/applications/*.desktop
  done]]

local function entry_of(path)
  local file, entry, inside = io.open(path), {}, false
  if not file then return entry end
  for line in file:lines() do
    if line:sub(1, 1) == "[" then inside = line:find("[Desktop Entry]", 1, true) ~= nil end
    local key, value = line:match("^(%a+)%s*=%s*(.-)%s*$")
    if inside and key then entry[key] = value end
  end
  file:close()
  return entry
end

-- The user's own entry hides the system's of the same file name.
function applications.read()
  local all, seen = {}, {}
  for path in lush.process.capture(LIST):gmatch("[^\n]+") do
    local id, entry = path:match("[^/]+$"), entry_of(path)
    local hidden = seen[id] or entry.NoDisplay == "true" or entry.Hidden == "true" or entry.Terminal == "true"
    if entry.Name and entry.Exec and not hidden then all[#all + 1] = entry end
    seen[id] = true
  end
  return all
end

-- The earlier the text stands in a name, the higher the application comes.
function applications.matching(all, text)
  local found, at = {}, {}
  for _, entry in ipairs(all) do
    at[entry] = entry.Name:lower():find(text:lower(), 1, true)
    if at[entry] then found[#found + 1] = entry end
  end
  table.sort(found, function(a, b)
    if at[a] ~= at[b] then return at[a] < at[b] end
    return a.Name:lower() < b.Name:lower()
  end)
  return found
end

-- Leaves out the codes that stand for files to open.
function applications.command(entry)
  return (entry.Exec:gsub("%%(.)", function(code) return code == "%" and "%" or "" end))
end

return applications
