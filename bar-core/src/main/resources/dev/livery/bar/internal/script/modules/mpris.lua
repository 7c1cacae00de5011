-- What a media player is playing.
local _, core = ...
local format, module, signals = core.part("modules/format"), core.part("modules/module"), core.part("modules/signals")

local modules = {}

local function clock_time(microseconds)
  if not microseconds then return nil end
  local seconds = math.floor(microseconds / 1e6)
  local short = ("%02d:%02d"):format(math.floor(seconds / 60) % 60, seconds % 60)
  return seconds < 3600 and short or ("%02d:"):format(math.floor(seconds / 3600)) .. short
end

-- Joins the parts that the track has. Its times come last, in brackets.
local function dynamic(options, values)
  local words, times = {}, {}
  for _, name in ipairs(options.dynamic or { "title", "artist" }) do
    local list, text = (name == "position" or name == "length") and times or words, values[name] and values[name]()
    text = type(text) == "string" and format.shorten(text, options.lengths and options.lengths[name]) or ""
    list[#list + 1] = text ~= "" and text or nil
  end
  return table.concat(words, options.separator or " - ") .. (#times > 0 and " [" .. table.concat(times, "/") .. "]" or "")
end

-- Two windows of one program differ only in what they play.
local function choices_of(player)
  local rows = {}
  for i, row in ipairs(player.rows("player")) do
    local name = (row.name or "") .. (row.title and ": " .. format.shorten(row.title, 30) or "")
    rows[i] = { id = row.id, name = name, icon = row.icon, active = row.active }
  end
  return rows
end

function modules.mpris(given)
  local m = module.new("mpris", given, {
    player = "string", ignore = "{string}", dynamic = "{string}", separator = "string", player_icons = "{string}", status_icons = "{string}",
  })
  local player = signals.provider("mpris", { player = m.options.player, ignore = m.options.ignore })
  local function icon(icons, key) return function() return format.markup(module.icon(icons, { player.get(key) })) end end
  local function sending(command, arguments) return function() player.call(command, arguments) end end
  local values = {
    player = player.text_of("player_id"), status = player.text_of("status"),
    title = player.text_of("title"), artist = player.text_of("artist"), album = player.text_of("album"),
    length = function() return clock_time(player.number("length_us")) end,
    position = function() return clock_time(player.number("position_us")) end,
    player_icon = icon(m.options.player_icons, "player_id"), status_icon = icon(m.options.status_icons, "status"),
  }
  local parts = core.part("modules/options").copy(values)
  function values.dynamic() return dynamic(m.options, parts) end
  return module.show(m, {
    format = "{dynamic}", tooltip = "{dynamic}\n{player}, {status}", shrinks = true, main = "dynamic", values = values,
    image = function()
      return ({ playing = "media-playback-start-symbolic", paused = "media-playback-pause-symbolic" })[player.get("status") or ""]
    end,
    shown = player.available, status = function() return { player.get("status") or "stopped", player.get("player_id") } end,
    actions = {
      play_pause = sending("play_pause"), next = sending("next"), previous = sending("previous"), stop = sending("stop"),
      next_player = sending("cycle", { step = 1 }), previous_player = sending("cycle", { step = -1 }),
    },
    buttons = { left = "play_pause", middle = "previous", right = "next" },
    choices = {
      heading = "Player", rows = function() return choices_of(player) end, choose = function(id) player.call("select", { id = id }) end,
    },
  })
end

return modules
