-- Loads parts on demand, and says what a mistyped name or option may have meant.
local host, core = ...
local unpack = table.unpack

local parts = {}
local missed -- the last name that was looked for in lush and not found

-- Returns what the file NAME.lua beside this one returns. It runs once, with the same arguments as this one.
function core.part(name)
  if parts[name] == nil then parts[name] = assert(load(host("part", name), "=lush", "t", _ENV))(host, core) end
  return parts[name]
end

-- Returns "; the nearest is NAME", or the empty text.
function core.suggestion(name, candidates)
  return host("suggest", tostring(name), unpack(candidates))
end

local function holds(list, wanted)
  for _, item in ipairs(list) do
    if item == wanted then return true end
  end
  return false
end

-- Warns of each key of the options that is not in the list.
function core.check_options(options, known, what)
  if type(options) ~= "table" then return end
  for key in pairs(options) do
    if not holds(known, key) then
      core.warn(what .. ' has no option "' .. tostring(key):sub(1, 80) .. '"' .. core.suggestion(key, known))
    end
  end
end

-- An unknown name stays nil, so that a configuration can test for it, and is only remembered for the error that may follow.
function core.spell_checked(part, title, on_demand)
  if type(part) ~= "table" or getmetatable(part) then return part end
  on_demand = on_demand or {}
  return setmetatable(part, { __index = function(_, name)
    if holds(on_demand, name) then
      part[name] = core.spell_checked(core.part(name), title .. "." .. name)
      return part[name]
    end
    if type(name) == "string" then missed = { part = part, title = title, on_demand = on_demand, name = name } end
    return nil
  end })
end

-- Adds to an error what the name that caused it may have meant.
function core.explained(message)
  local last = missed
  missed = nil
  if not last or not message:find("attempt to %a+.* nil") then return message end
  -- Lua 5.4 says which name was nil; LuaJ does not.
  if _VERSION == "Lua 5.4" and not message:find("'" .. last.name .. "'", 1, true) then return message end
  local names = { unpack(last.on_demand) }
  for name in pairs(last.part) do names[#names + 1] = tostring(name) end
  return message .. "; " .. last.title .. ' has no "' .. last.name .. '"' .. core.suggestion(last.name, names)
end
