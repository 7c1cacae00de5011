-- Closes luajava's ways into Java and C, and returns the host function.
local host, use_plain_locale = ...
local globals, metatable_of, set_metatable, pcall, error = _G, debug.getmetatable, debug.setmetatable, pcall, error

java, package.loaded.java, package.loadlib = nil, nil, nil
package.searchers = { package.searchers[1], package.searchers[2] }

local function restored(metatable, ok, ...)
  set_metatable(globals, metatable)
  if not ok then error((...), 0) end
  return ...
end

-- luajava clears a global of its own after each call, which a configuration with strict globals would refuse.
local function unchecked(in_java)
  return function(...)
    local metatable = metatable_of(globals)
    if not metatable then return in_java(...) end
    set_metatable(globals, nil)
    return restored(metatable, pcall(in_java, ...))
  end
end

-- This thread has a locale of its own, which must take the new one's dates.
local setlocale = os.setlocale
function os.setlocale(...)
  local name = setlocale(...)
  unchecked(use_plain_locale)()
  return name
end

return unchecked(host)
