-- The formats of modules, such as "{used:.1f}G {icon}". The result is Pango markup.
-- A value is a text, a number, what markup or quantity returns, or a function that is given the placeholder's spec.
local format = {}

local MAX_WIDTH = 999
local MAX_PRECISION = 20
local MAX_TEXT_BYTES = 50000
local CHARACTER = "[^\128-\191][\128-\191]*"
local ENTITIES = { ["&"] = "&amp;", ["<"] = "&lt;", [">"] = "&gt;", ['"'] = "&quot;", ["'"] = "&apos;" }
local ENTITY_ENDINGS = { ["amp;"] = true, ["lt;"] = true, ["gt;"] = true, ["quot;"] = true, ["apos;"] = true }
local TAGS = { b = true, big = true, i = true, markup = true, s = true, small = true, span = true, sub = true, sup = true, tt = true, u = true }
local PREFIXES = { "", "k", "M", "G", "T", "P" }

function format.escape(text)
  return (text:gsub("[&<>\"']", ENTITIES))
end

local function stray_ampersand(rest)
  if not (ENTITY_ENDINGS[rest] or rest:find("^#%d+;") or rest:find("^#x%x+;")) then return "&amp;" .. rest end
end

local function stray_bracket(slash, name, after)
  if not TAGS[name] or after == "" then return "&lt;" .. slash .. name .. after end
end

-- Escapes each & and < that begins no entity or tag. One in a script's line would have all the markup shown as typed.
function format.repaired(markup)
  return (markup:gsub("&(#?%w*;?)", stray_ampersand):gsub("<(/?)(%a*)([%s>/]?)", stray_bracket))
end

-- Marks a text that is not to be escaped.
function format.markup(text)
  return { markup = text or "" }
end

-- Marks a number that is shown with a prefix, as 1.5MB/s. The base is 1000 or 1024.
function format.quantity(amount, unit, base)
  return amount and { amount = amount, unit = unit, base = base }
end

-- East Asian scripts and emoji take two columns, and accents none.
local function columns_of(character)
  local first, second = character:byte(1, 2)
  if first == 0xCC or first == 0xCD and second and second < 0xB0 then return 0 end
  return (first >= 0xE3 and first <= 0xED or first == 0xF0 or first == 0xEF and second == 0xBC) and 2 or 1
end

local function columns(text)
  if not text:find("[\128-\255]") then return #text end
  local count = 0
  for character in text:gmatch(CHARACTER) do count = count + columns_of(character) end
  return count
end

local function first_columns(text, most)
  local count, length = 0, 0
  for character in text:gmatch(CHARACTER) do
    count = count + columns_of(character)
    if count > most then break end
    length = length + #character
  end
  return text:sub(1, length)
end

-- Returns a text of at most so many columns, with an ellipsis if it had more.
function format.shorten(text, most)
  if not most or columns(text) <= most then return text end
  return most < 1 and "" or first_columns(text, most - 1):gsub(" $", "") .. "…"
end

-- Reads [[fill]align][sign][0][width][.precision][type], or returns nil.
local function layout_of(spec)
  local fill, align, rest = spec:match("^(" .. CHARACTER .. ")([<>^])(.*)$")
  if not fill then align, rest = spec:match("^([<>^=]?)(.*)$") end
  local sign, zero, width, dot, precision, kind = rest:match("^([-+ ]?)(0?)(%d*)(%.?)(%d*)L?([dfgsxX]?)$")
  if not sign or dot ~= "" and precision == "" then return nil end
  return {
    fill = fill or " ", align = align, sign = sign == "-" and "" or sign, zero = zero ~= "" and align == "", kind = kind,
    width = math.min(tonumber(width) or 0, MAX_WIDTH), precision = tonumber(precision),
  }
end

local PLAIN = layout_of("")
-- The table has a limit, since LuaJ fails on one with weak values once some have been collected.
local MAX_PARSED = 1000
local parsed, parsed_count = {}, 0

-- Returns the pieces of a format: texts, and tables of a placeholder's name, spec and layout. {} and {0} have the name "".
function format.parse(text)
  local pieces, at = parsed[text], 1
  if pieces then return pieces end
  pieces = {}
  while at <= #text do
    local brace = text:find("[{}]", at) or #text + 1
    pieces[#pieces + 1] = text:sub(at, brace - 1)
    local pair, inside = text:sub(brace, brace + 1), text:match("^{([^{}]*)}", brace)
    if inside then
      local name, spec = inside:match("^([^:]*):?(.*)$")
      pieces[#pieces + 1] = { name = name == "0" and "" or name, spec = spec, layout = layout_of(spec) }
      at = brace + #inside + 2
    else
      pieces[#pieces + 1] = pair:sub(1, 1)
      at = brace + ((pair == "{{" or pair == "}}") and 2 or 1)
    end
  end
  if parsed_count == MAX_PARSED then parsed, parsed_count = {}, 0 end
  parsed[text], parsed_count = pieces, parsed_count + 1
  return pieces
end

local function digits(number, layout)
  local kind, precision = layout.kind, layout.precision and math.min(layout.precision, MAX_PRECISION)
  if kind == "f" then return ("%." .. (precision or 6) .. "f"):format(number) end
  if (kind == "x" or kind == "X") and number < 2 ^ 53 then return ("%" .. kind):format(math.floor(number)) end
  if kind == "d" or not precision and number % 1 == 0 then return ("%.0f"):format(number) end
  return ("%." .. math.max(1, precision or 14) .. "g"):format(number)
end

local function spelled_number(number, layout)
  local sign, text = number < 0 and "-" or layout.sign, digits(math.abs(number), layout)
  return sign .. (layout.zero and ("0"):rep(math.max(0, layout.width - #sign - #text)) or "") .. text
end

-- Also returns the width of the longest such text, to which a spec of only > or < pads.
local function spelled_quantity(value, layout)
  local amount, power, binary = value.amount, 1, value.base == 1024
  while amount >= value.base and power < #PREFIXES do amount, power = amount / value.base, power + 1 end
  local unit = PREFIXES[power] .. (binary and power > 1 and "i" or "") .. value.unit
  local number, widest = ("%." .. math.min(layout.precision or 1, MAX_PRECISION) .. "f"):format(amount), (binary and 8 or 6) + #value.unit
  local gap = layout.align == "=" and (" "):rep(math.max(0, widest - #number - #unit)) or ""
  return number .. gap .. unit, widest
end

-- A spec that only a number can have makes one of a text, such as a command's.
local function typed(value, layout)
  if not layout.zero and not layout.kind:find("[dfgxX]") then return value end
  local text = type(value) == "table" and value.markup or value
  if type(text) ~= "string" then return value end
  return tonumber(text) or value, true
end

local function spelled(given, piece)
  local layout = piece.layout or PLAIN
  local value, wants_number = typed(given, layout)
  local kind = type(value)
  if kind == "function" then return value(piece.spec) end
  local text, width, align, is_markup = nil, layout.width, "<", kind == "table" and value.markup
  if kind == "number" then
    text, align = spelled_number(value, layout), ">"
  elseif kind == "table" and not is_markup then
    local widest
    text, widest = spelled_quantity(value, layout)
    width, align = width == 0 and layout.align ~= "" and widest or width, ">"
  else
    text = is_markup or (value or ""):sub(1, MAX_TEXT_BYTES)
    if layout.precision and not wants_number then text = first_columns(text, layout.precision) end
  end
  local room = width > 0 and width - columns(text) or 0
  if not is_markup then text = format.escape(text) end
  if room <= 0 then return text end
  align = layout.align ~= "" and layout.align or align
  local before, fill = align == ">" and room or align == "^" and math.floor(room / 2) or 0, format.escape(layout.fill)
  return fill:rep(before) .. text .. fill:rep(room - before)
end

-- Fills a format with what value_of returns for each name.
function format.fill(text, value_of)
  local words = {}
  for i, piece in ipairs(format.parse(text)) do
    words[i] = type(piece) == "string" and piece or spelled(value_of(piece.name), piece)
  end
  return table.concat(words)
end

return format
