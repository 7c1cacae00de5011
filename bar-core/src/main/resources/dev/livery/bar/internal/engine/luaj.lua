-- Corrects the calls that LuaJ gets wrong without a word, and closes its way into Java.
local java = ...
local pcall, raise, getinfo, type, select = java.pcall, java.raise, debug.getinfo, type, select
local floor, abs, huge = math.floor, math.abs, math.huge

package.searchers = { package.searchers[1], package.searchers[2] }
package.path, package.config = "./?.lua;./?/init.lua", "/\n;\n?\n!\n-\n"

-- Errors: LuaJ ignores the level, and turns every value that leaves a coroutine into text.

local function error(problem, level)
  local frame = type(problem) == "string" and level ~= 0 and getinfo((level or 1) + 1, "Sl")
  if frame and frame.currentline > 0 then problem = frame.source:gsub("^[@=]", "") .. ":" .. frame.currentline .. ": " .. problem end
  raise(problem)
end
_G.error, _G.pcall = error, pcall

function assert(...)
  if ... then return ... end
  if select("#", ...) < 2 then raise("assertion failed!") end
  raise((select(2, ...)))
end

local function handled(handler, ok, ...)
  if ok then return true, ... end
  return false, (select(2, pcall(handler, (...))))
end

function xpcall(body, handler, ...)
  return handled(handler, pcall(body, ...))
end

local create, resume, status = coroutine.create, coroutine.resume, coroutine.status

local function unwrapped(thread, ok, ...)
  if ok and status(thread) == "dead" then return ... end
  return ok, ...
end

function coroutine.create(body)
  if type(body) ~= "function" then error("bad argument #1 to 'create' (function expected)", 2) end
  return create(function(...) return pcall(body, ...) end)
end

function coroutine.resume(thread, ...)
  return unwrapped(thread, resume(thread, ...))
end

local load = load
function _G.load(chunk, name, ...)
  local newer = type(chunk) == "string" and java.newer_syntax(chunk)
  if newer then return nil, (name or "?"):gsub("^[@=]", "") .. ":" .. newer end
  return load(chunk, name, ...)
end

-- Text: LuaJ changes case as Java's locale does, spoiling four-byte characters, and its gmatch sticks at an empty match.

local gsub, find, sub = string.gsub, string.find, string.sub
local LOWER, UPPER = {}, {}
for code = 65, 90 do
  LOWER[string.char(code)], UPPER[string.char(code + 32)] = string.char(code + 32), string.char(code)
end

function string.lower(text) return (gsub(text, "[A-Z]", LOWER)) end

function string.upper(text) return (gsub(text, "[a-z]", UPPER)) end

function string.gmatch(text, pattern, from)
  local at, last_end = from or 1, nil
  pattern = gsub(pattern, "^%^", "%%^")
  local function found(first, last, ...)
    if not first then return nil end
    if last == last_end then
      at = at + 1
      if at > #text + 1 then return nil end
      return found(find(text, pattern, at))
    end
    at, last_end = last + 1, last
    if select("#", ...) == 0 then return sub(text, first, last) end
    return ...
  end
  return function() return found(find(text, pattern, at)) end
end

-- Numbers: LuaJ prints seven digits, and its string.format ignores most widths and precisions.

local old_tonumber, old_tostring, old_format = tonumber, tostring, string.format

local function tonumber(value, base)
  if base == nil and type(value) == "string" then return java.number(value) end
  return old_tonumber(value, base)
end

local function digits_of(number, conversion, precision, keeps_zeros)
  if number ~= number then return "nan" end
  return abs(number) == huge and "inf" or java.float(number, conversion, precision, keeps_zeros)
end

local function tostring(value)
  if type(value) ~= "number" or value % 1 == 0 and abs(value) < 2 ^ 63 then return old_tostring(value) end
  return (value < 0 and "-" or "") .. digits_of(value, "g", 14)
end
_G.tonumber, _G.tostring = tonumber, tostring

local log = math.log
function math.log(number, base)
  return base and log(number) / log(base) or log(number)
end

local BASES = { d = 10, i = 10, o = 8, x = 16 }

-- Returns the sign and the digits, or nil and what is wrong.
local function spelled(value, flags, precision, conversion)
  local number, kind = tonumber(value), conversion:lower()
  if not number then return nil, "number expected, got " .. type(value) end
  local sign, digits = number < 0 and "-" or flags:match("%+") or flags:match(" ") or "", nil
  if BASES[kind] then
    if number % 1 ~= 0 or abs(number) >= 2 ^ 63 then return nil, "number has no integer representation" end
    if BASES[kind] == 10 then
      number = abs(number)
    else
      sign = flags:find("#") and number ~= 0 and (kind == "x" and "0x" or "0") or ""
    end
    digits = java.whole(number, BASES[kind])
    digits = ("0"):rep(math.max(0, (precision or 0) - #digits)) .. digits
  else
    digits = digits_of(number, kind, precision or 6, flags:find("#"))
  end
  if kind == conversion then return sign, digits end
  return sign:upper(), digits:upper()
end

function string.format(pattern, ...)
  local values, given, used, fault = { ... }, select("#", ...), 0, nil
  local text = string.gsub(pattern, "%%([%-+ #0]*)(%d?%d?)(%.?%d?%d?)(.?)", function(flags, width, dot, conversion)
    if conversion == "%" then return "%" end
    used = used + 1
    local value, precision = values[used], dot ~= "" and (tonumber(dot:sub(2)) or 0) or nil
    local sign, body = "", nil
    if used > given then
      sign, body = nil, "no value"
    elseif conversion == "s" then
      body = tostring(value):sub(1, precision or -1)
    elseif conversion == "q" or conversion == "c" then
      body = old_format("%" .. conversion, value)
    elseif conversion:find("[dioxXeEfFgG]") then
      sign, body = spelled(value, flags, precision, conversion)
    else
      sign, body = nil, "invalid conversion '%" .. conversion .. "'"
    end
    if not sign then
      fault = fault or "bad argument #" .. used + 1 .. " to 'format' (" .. body .. ")"
      return ""
    end
    local room = math.max(0, (tonumber(width) or 0) - #sign - #body)
    if flags:find("-", 1, true) then return sign .. body .. (" "):rep(room) end
    if flags:find("0") and not (precision and BASES[conversion:lower()]) then return sign .. ("0"):rep(room) .. body end
    return (" "):rep(room) .. sign .. body
  end)
  if fault then error(fault, 2) end
  return text
end

local write, stdout = io.stdout.write, io.stdout
function print(...)
  local words = { ... }
  for i = 1, select("#", ...) do words[i] = tostring(words[i]) end
  write(stdout, table.concat(words, "\t"), "\n")
  stdout:flush()
end

-- Time: LuaJ's seconds have a fraction, and its dates know neither UTC nor most of strftime.

local time = os.time
os.getenv = java.getenv

function os.time(fields)
  return floor(time(fields))
end

function os.date(pattern, seconds)
  local mark, rest = (pattern or "%c"):match("^(!?)(.*)$")
  local as_table = rest:sub(1, 2) == "*t"
  local text, is_summer = java.date(as_table and "%Y %m %d %H %M %S %w %j" or rest, seconds or time(), mark == "!")
  if not as_table then return text end
  local fields, next_number = { isdst = is_summer }, text:gmatch("%S+")
  for name in ("year month day hour min sec wday yday"):gmatch("%a+") do fields[name] = tonumber(next_number()) end
  fields.wday = fields.wday + 1
  return fields
end
