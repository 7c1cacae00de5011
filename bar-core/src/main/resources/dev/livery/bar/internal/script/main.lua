-- Loads the user's files, and handles the bar's calls.
local host, core = ...
local bus, lush, handlers = core.bus, core.lush, core.handlers
local load, open = load, io.open

local MAX_FILE_BYTES = 8 * 1024 * 1024

-- The parts of lush that are read when a configuration first uses them. Each is a file that returns its table.
local ON_DEMAND = {
  "apps",
  "json",
  "modules",
}

-- Reads a file however an editor saved it.
local function compiled(file)
  core.files[#core.files + 1] = file
  host("loaded", file)
  local stream, problem = open(file, "rb")
  if not stream then error(problem, 0) end
  local text, unreadable = stream:read(MAX_FILE_BYTES + 1)
  stream:close()
  if unreadable then error(file .. ": " .. unreadable, 0) end
  text = text or ""
  if #text > MAX_FILE_BYTES then error(file .. ": it is larger than 8 MB", 0) end
  -- Plain ASCII needs no decoding.
  if text:find("[^\1-\127]") then text = host("decode", file) or text end
  if text:sub(1, 1) == "#" then text = "--" .. text end
  local chunk, fault = load(text, "@" .. file, "t")
  if not chunk then
    -- Each engine shows the first byte of a character that is not ASCII as its number.
    local pasted = fault:find("'<\\[12]%d%d>'$") or fault:find("unexpected symbol [12]%d%d %([\128-\255]")
    error(fault .. (pasted and "; is there a no-break space or a curly quote?" or ""), 0)
  end
  return chunk
end

local function search(name)
  local file, tried = package.searchpath(name, package.path)
  if not file then return tried end
  file = host("absolute", file)
  return compiled(file), file
end

package.searchers = { package.searchers[1], search }
package.loadlib, package.cpath = nil, ""
_G.debug = { traceback = debug.traceback }
package.loaded.debug = _G.debug

for name, part in pairs(lush) do
  package.preload["lush." .. name] = function() return part end
  core.spell_checked(part, "lush." .. name)
end
for _, name in ipairs(ON_DEMAND) do
  package.preload["lush." .. name] = function() return lush[name] end
end
core.spell_checked(lush, "lush", ON_DEMAND)
package.preload["lush.events"] = function() return core.events end
package.preload["lush"] = function() return lush end
package.preload["lush.init"] = package.preload["lush"]

-- Returns the error; or nil, the windows, the style sheet and where that was named.
function handlers.load(file, folder, source)
  core.file, core.lush.config_dir = file, folder
  package.path = folder .. "/?.lua;" .. folder .. "/?/init.lua;" .. package.path
  local described
  local problem = core.try(function()
    (source and assert(load(source, "@" .. file, "t")) or compiled(file))()
    described = core.describe()
  end)
  return problem, described, core.css, core.css_place
end

-- Starts the providers of the keys that widgets read, and returns the keys that have none.
function handlers.serve(...)
  local orphans = {}
  for _, key in ipairs(core.served) do core.serve(key) end
  for _, key in ipairs({ ... }) do
    if not core.serve(key) then orphans[#orphans + 1] = key end
  end
  return table.unpack(orphans)
end

function handlers.start()
  local steps = core.at_start
  core.at_start = nil
  for _, step in ipairs(steps) do core.call(step) end
end

handlers.publish, handlers.remember = bus.publish, bus.remember

function handlers.set(key, value)
  core.call(bus.set, key, value)
end

local function drained(...)
  -- A runaway may have left announcements waiting.
  bus.drain()
  return ...
end

return function(name, ...)
  -- A stack overflow or a yield may have left the last call halfway.
  core.reset_guard()
  bus.reset()
  return drained(handlers[name](...))
end
