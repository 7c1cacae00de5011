-- lush.json. Jackson reads and writes the text; JsonWords describes the words that cross.
local host, core = ...

local MAX_BYTES = 8 * 1024 * 1024
local MAX_DEPTH = 200
local MAX_WORDS = 2000000
local ESCAPES, UNESCAPES = { ["\\"] = "\\b", ["\n"] = "\\n" }, { b = "\\", n = "\n" }

local null = setmetatable({}, { __tostring = function() return "null" end })
local arrays = setmetatable({}, { __mode = "k" }) -- the tables that were decoded from []
local json = { null = null }

local function unescaped(text)
  return text:find("\\", 1, true) and text:gsub("\\(.)", UNESCAPES) or text
end

local function scalar(mark, text)
  if mark == "s" then return unescaped(text) end
  if mark == "d" then return tonumber(text) end
  if mark == "n" then return nil end
  return mark == "t"
end

function json.decode(text)
  text = core.expect(text, "string", "what json.decode takes")
  if #text > MAX_BYTES then core.fail("json.decode: the text is larger than 8 MB") end
  local words = host("from_json", text)
  if words:sub(1, 1) == "!" then core.fail("json.decode: " .. words:sub(2)) end
  local open, depth, key, result = {}, 0, nil, nil
  for mark, rest in words:gmatch("(.)([^\n]*)\n") do
    local parent = open[depth]
    if mark == "k" then
      key = unescaped(rest)
    elseif mark == "}" or mark == "]" then
      if mark == "]" and parent[1] == nil then arrays[parent] = true end
      depth = depth - 1
    else
      local opens = mark == "{" or mark == "["
      local value = opens and {} or scalar(mark, rest)
      if not parent then
        result = value
      elseif key then
        parent[key], key = value, nil
      else
        -- A nil would end the list for ipairs.
        parent[#parent + 1] = value == nil and null or value
      end
      if opens then
        depth = depth + 1
        open[depth] = value
      end
    end
  end
  core.look()
  return result
end

local function escaped(text)
  return (text:gsub("[\\\n]", ESCAPES))
end

local function number(value)
  if value ~= value or math.abs(value) == math.huge then core.fail("json.encode: JSON has no number " .. tostring(value)) end
  if math.type and math.type(value) == "integer" or value % 1 == 0 and math.abs(value) < 2 ^ 53 then
    return ("i%d"):format(value)
  end
  return ("d%.17g"):format(value)
end

-- Returns the length of a table that is a list, perhaps with a few gaps; or nil.
local function length_of(value)
  local count, last = 0, 0
  for key in pairs(value) do
    if type(key) ~= "number" or key < 1 or key % 1 ~= 0 then return nil end
    count, last = count + 1, math.max(last, key)
  end
  if count == 0 then return arrays[value] and 0 end
  return last <= 2 * count + 8 and last or nil
end

local write

local function write_object(value, words, depth)
  local names, members = {}, {}
  for key, member in pairs(value) do
    if type(key) ~= "string" and type(key) ~= "number" then core.fail("json.encode: a key cannot be a " .. type(key)) end
    local name = tostring(key)
    if members[name] ~= nil then core.fail("json.encode: the key " .. name .. " is both a number and a text") end
    names[#names + 1], members[name] = name, member
  end
  table.sort(names)
  words[#words + 1] = "{"
  for _, name in ipairs(names) do
    words[#words + 1] = "k" .. escaped(name)
    write(members[name], words, depth + 1)
  end
  words[#words + 1] = "}"
end

function write(value, words, depth)
  local kind = type(value)
  if #words > MAX_WORDS then core.fail("json.encode: there are more than " .. MAX_WORDS .. " keys and values") end
  if value == nil or value == null then
    words[#words + 1] = "n"
  elseif kind == "boolean" then
    words[#words + 1] = value and "t" or "f"
  elseif kind == "number" then
    words[#words + 1] = number(value)
  elseif kind == "string" then
    words[#words + 1] = "s" .. escaped(value)
  elseif kind ~= "table" then
    core.fail("json.encode: JSON cannot hold a " .. kind)
  elseif depth >= MAX_DEPTH then
    core.fail("json.encode: a table holds itself, or tables are nested more than " .. MAX_DEPTH .. " deep")
  else
    local length = length_of(value)
    if not length then return write_object(value, words, depth) end
    words[#words + 1] = "["
    for i = 1, length do write(value[i], words, depth + 1) end
    words[#words + 1] = "]"
  end
end

function json.encode(value)
  local words = {}
  write(value, words, 0)
  return (host("to_json", table.concat(words, "\n")))
end

return json
