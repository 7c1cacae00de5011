-- lush.ui, and the text in which the windows cross to Java; LuaTable reads it.
local host, core = ...
local lush, expect = core.lush, core.expect

local MAX_DEPTH = 150
local MAX_VALUES = 500000

local places = setmetatable({}, { __mode = "k" })
local callbacks, list = {}, nil

local function escaped(text)
  return (text:gsub("\\", "\\b"):gsub("\n", "\\n"))
end

local function place(described)
  local file, line = core.caller()
  places[described] = " " .. line .. " " .. escaped(file)
  return described
end

local ui = {}
lush.ui = ui

for _, kind in ipairs({ "window", host("kinds") }) do
  ui[kind] = function(options)
    local copy = {}
    for key, value in pairs(options == nil and {} or expect(options, "table", "what ui." .. kind .. " takes")) do
      copy[key] = value
    end
    copy.__kind = kind
    return place(copy)
  end
end

function ui.css(path)
  core.css, core.css_place = expect(path, "string", "the path of a style sheet"), core.here()
end

function ui.windows(windows)
  list = expect(windows, "table", "what ui.windows takes")
  if list.__kind then list = { list } end
  place(list)
end

local function write(value, words, open, depth)
  local kind = type(value)
  if #words > MAX_VALUES or depth > MAX_DEPTH then
    error(core.file .. ": the windows hold more than " .. MAX_VALUES .. " values, or tables nested more than " .. MAX_DEPTH .. " deep", 0)
  elseif kind == "string" then
    words[#words + 1] = "s" .. escaped(value)
  elseif kind == "number" or kind == "boolean" then
    words[#words + 1] = kind:sub(1, 1) .. core.text(value)
  elseif kind == "function" then
    callbacks[#callbacks + 1] = value
    words[#words + 1] = "f" .. #callbacks
  elseif kind ~= "table" or open[value] then
    words[#words + 1] = "o" .. (kind == "table" and "table that holds itself" or kind)
  else
    local items, keys = #value, {}
    for key in pairs(value) do
      if type(key) == "number" and key % 1 == 0 and key >= 1 and key <= math.max(items, 1000) then
        items = math.max(items, key)
      else
        keys[#keys + 1] = key
      end
    end
    words[#words + 1] = "t" .. items .. " " .. #keys .. (places[value] or "")
    open[value] = true
    for i = 1, items do write(value[i] or false, words, open, depth + 1) end
    for _, key in ipairs(keys) do
      words[#words + 1] = "s" .. escaped(tostring(key))
      write(value[key], words, open, depth + 1)
    end
    open[value] = nil
  end
end

function core.describe()
  if not list and #core.osd_windows == 0 then error(core.file .. ": ui.windows was never called", 0) end
  local all, named = place({}), {}
  for key, window in pairs(list or {}) do
    all[key], named[type(window) == "table" and window.name or ""] = window, true
  end
  places[all] = places[list or all]
  for _, window in ipairs(core.osd_windows) do
    if not named[window.name or ""] then all[#all + 1] = window end
  end
  local words = {}
  write(all, words, {}, 0)
  return table.concat(words, "\n")
end

function core.handlers.callback(id)
  core.call(callbacks[tonumber(id)])
end
