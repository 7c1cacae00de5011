-- What is playing, with a popover for its cover, position and controls. The middle button plays and pauses.
local lush = require("lush")
local ui, state, mpris = lush.ui, lush.state, lush.mpris
ui.css("style.css")

local function seconds(key)
  local micros = tonumber(state.get("data.mpris." .. key, ""))
  return micros and micros / 1e6
end

local function clock(time)
  if not time then return "" end
  local hours, minutes, rest = math.floor(time / 3600), math.floor(time / 60) % 60, math.floor(time) % 60
  return hours > 0 and string.format("%d:%02d:%02d", hours, minutes, rest) or string.format("%d:%02d", minutes, rest)
end

state.watch("data.mpris.position_us", function() state.set("music.position", clock(seconds("position_us"))) end)
state.watch("data.mpris.length_us", function() state.set("music.length", clock(seconds("length_us"))) end)
state.watch("data.mpris.progress", function(percent) state.set("music.progress", tonumber(percent or "") or 0) end)

state.watch_many({ "data.mpris.title", "data.mpris.player" }, function(now)
  local title, player = now["data.mpris.title"] or "", now["data.mpris.player"] or ""
  state.set("music.title", title ~= "" and title or player ~= "" and player or "Nothing is playing")
end)

-- Only a cover on this machine is shown.
state.watch("data.mpris.art_url", function(url)
  local is_file = url and (url:match("^file://") or url:match("^/"))
  state.set("music.cover", is_file and url or "")
  state.set("music.no_cover", not is_file)
end)

-- The key is emptied, so that choosing the same place again is a change.
state.watch("music.seek", function(percent)
  local length = seconds("length_us")
  if tonumber(percent) and length then mpris.set_position(length * tonumber(percent) / 100) end
  state.set("music.seek", "")
end, { immediate = false })

local function line(class, key)
  return ui.label({ class = class, bind = key, visible_bind = key, xalign = 0, max_chars = 12, ellipsize = "end" })
end

local function skip(name, icon, ability, action)
  return ui.button({
    class = "flat skip", icon = icon, tooltip = name, valign = "center",
    class_bind = "data.mpris." .. ability, on_click = action,
  })
end

local track = ui.hbox({ spacing = 14, children = {
  ui.hbox({ class = "cover", spacing = 0, valign = "center", children = {
    ui.image({ bind = "music.cover", visible_bind = "music.cover", width = 72, height = 72, fit = "cover" }),
    ui.image({ class = "blank", path = "audio-x-generic-symbolic", visible_bind = "music.no_cover", width = 32 }),
  } }),
  ui.vbox({ spacing = 2, hexpand = true, valign = "center", children = {
    line("strong title", "music.title"), line("artist", "data.mpris.artist"), line("dim", "data.mpris.album"),
  } }),
} })

local position = ui.vbox({ spacing = 0, visible_bind = "data.mpris.available", children = {
  ui.slider({
    bind = "music.progress", input_bind = "music.seek", step = 0.5, digits = 1, scroll_step = 5,
    accessible_name = "Position",
  }),
  ui.hbox({ class = "times dim figure", children = {
    ui.label({ bind = "music.position", hexpand = true, xalign = 0 }), ui.label({ bind = "music.length" }),
  } }),
} })

local controls = ui.hbox({ spacing = 14, halign = "center", visible_bind = "data.mpris.available", children = {
  skip("Previous track", "media-skip-backward-symbolic", "can_go_previous", mpris.previous),
  ui.button({
    class = "play", tooltip = "Play or pause", class_bind = "data.mpris.status", on_click = mpris.play_pause,
    icon_states = { playing = "media-playback-pause-symbolic", default = "media-playback-start-symbolic" },
  }),
  skip("Next track", "media-skip-forward-symbolic", "can_go_next", mpris.next),
} })

-- Nothing changes size from one track to the next, so the buttons stay under the pointer.
local music = ui.popover({
  accessible_name = "Music", width = 240, has_arrow = false, on_click = { middle = mpris.play_pause },
  children = {
    ui.hbox({ class = "now", halign = "center", class_bind = "data.mpris.status", children = {
      ui.image({ path = "audio-x-generic-symbolic", width = 16, valign = "center" }),
      ui.label({ bind = "music.title", max_chars = 24, ellipsize = "end" }),
    } }),
    ui.vbox({ class = "player", width = 300, spacing = 8, children = { track, position, controls } }),
  },
})

ui.windows({
  ui.window({
    name = "bar", exclusive = true,
    root = ui.centerbox({ class = "panel", children = {
      ui.workspaces({ active_only = true }), music, ui.clock({ format = "%H:%M", interval = 60 }),
    } }),
  }),
})
