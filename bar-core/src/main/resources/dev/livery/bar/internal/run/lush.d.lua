---@meta lush
-- Describes require("lush") to the Lua language server. The bar never runs this file.

---@alias lush.Stop fun() Ends a watch.
---@alias lush.Signals table<string, string>
---@alias lush.Action string|fun() A shell command or a function.
---@alias lush.Edge "top"|"bottom"|"left"|"right"
---@alias lush.DockAction "none"|"activate"|"close"|"minimize"|"restore"|"unminimize"|"launch"
---@alias lush.Provider "cpu"|"memory"|"network"|"disk"|"battery"|"audio"|"bluetooth"|"mpris"|"compositor"|string

---@class lush.Clicks
---@field left? lush.Action
---@field middle? lush.Action
---@field right? lush.Action
---@field wheel_up? lush.Action
---@field wheel_down? lush.Action

---@class lush.DockClicks
---@field left? lush.DockAction
---@field middle? lush.DockAction
---@field right? lush.DockAction
---@field wheel_up? lush.DockAction
---@field wheel_down? lush.DockAction

---@class lush.WatchOptions
---@field immediate? boolean Whether to call back at once with the present value.

---@class lush.ProviderOptions: lush.WatchOptions
---@field interval? integer Seconds between samples.
---@field iface? string The interface, for network.
---@field path? string The mount, for disk.
---@field output? string|integer The monitor, for compositor.
---@field [string] any

---@class lush.CommandOptions
---@field timeout? number Seconds until the command is ended; 30 by default.
---@field quiet? boolean Whether a status other than 0 goes without a warning.

---@class lush.RunOptions: lush.CommandOptions
---@field trim? boolean Whether the spaces round the output are taken off; true by default.

---@class lush.ProcessWatchOptions: lush.CommandOptions
---@field queue_policy? "latest"|"drop" What a turn does while the last run goes on.

---@class lush.StreamOptions
---@field restart? number|false Seconds until a command that has ended is started again, or false for never.
---@field queue_policy? "all"|"latest" Whether a line that already has a successor is skipped.
---@field on_exit? fun(status: integer, errors: string)
---@field quiet? boolean Whether a status other than 0 goes without a warning.

---@class lush.Command
---@field stop fun() Ends it, as calling the handle itself does.
---@field refresh fun() Runs the command again now.
---@overload fun()

---@class lush.OsdOptions
---@field name? string The window's name.
---@field window? lush.Window The window, for osd.create.
---@field signals? string|string[] The keys whose changes show it.
---@field show_on? string|string[] The same as signals.
---@field timeout? integer Milliseconds until it hides; 1200 by default.
---@field timeout_ms? integer The same as timeout.

---@class lush.IconifyOptions
---@field rules? lush.ClientRule[] The last one that matches is used.
---@field fallback? string A template of {icon}, {title}, {class} and {text}.
---@field fallback_icon? string
---@field class_key? string
---@field title_key? string
---@field icon_key? string
---@field text_key? string
---@field target_key? string

---@class lush.Notification
---@field title? string
---@field body? string
---@field icon? string
---@field urgency? "low"|"normal"|"critical"|0|1|2
---@field timeout? integer Milliseconds, or 0 for ever. By default 5000, and for ever if it is critical.
---@field app_name? string
---@field markup? boolean Whether the body has tags.
---@field progress? number 0 to 100.
---@field tag? string Replaces an earlier notification with this tag.
---@field sound? string|false A file, or a name in the sound theme.
---@field transient? boolean Keeps it out of the history.

---@class lush
local lush = {}

---The folder of the configuration, as an absolute path.
---@type string
lush.config_dir = ""

lush.ui = {}

---Names the style sheet. The last call wins.
---@param path string
function lush.ui.css(path) end

---Names the bar's windows. The last call wins.
---@param windows lush.Window[]
function lush.ui.windows(windows) end

-- WIDGETS

lush.state = {}

---@param name string
---@param default? string The result if the signal was never set.
---@return string?
function lush.state.get(name, default) end

---Sets a signal to the value as text.
---@param name string
---@param value any
function lush.state.set(name, value) end

---@param values table<string, any>
function lush.state.update(values) end

---@return lush.Signals
function lush.state.snapshot() end

---Calls back at once, and on each change.
---@param name string
---@param callback fun(value: string?, name: string)
---@param options? lush.WatchOptions
---@return lush.Stop
function lush.state.watch(name, callback, options) end

---Calls back at once, and for each of the signals that changes.
---@param names string[]
---@param callback fun(values: lush.Signals, names: string[])
---@param options? lush.WatchOptions
---@return lush.Stop
function lush.state.watch_many(names, callback, options) end

lush.signal = {}

---As state.set, but nil and false become the empty string.
---@param name string
---@param value? any
function lush.signal.emit(name, value) end

---As state.watch. With the name "*" it calls back with the name and the value of every change.
---@param name string
---@param callback fun(value: string?, name: string)
---@param options? lush.WatchOptions
---@return lush.Stop
function lush.signal.on(name, callback, options) end

---@class lush.Store
local Store = {}

---@param name string
---@param default? string
---@return string?
---@overload fun(self: lush.Store): lush.Signals
function Store:get(name, default) end

---@param name string|table<string, any>
---@param value? any
function Store:set(name, value) end

---@param name string
---@param callback fun(value: string?, name: string)
---@param options? lush.WatchOptions
---@return lush.Stop
function Store:watch(name, callback, options) end

---@param names string[]
---@param callback fun(values: lush.Signals, names: string[])
---@param options? lush.WatchOptions
---@return lush.Stop
function Store:watch_many(names, callback, options) end

---Writes values to the shared signals, and returns an object for using them.
---@param initial? table<string, any>
---@return lush.Store
function lush.store(initial) end

lush.data = {}

---@return string[]
function lush.data.list() end

---Starts a provider. The first user's options hold.
---@param name lush.Provider
---@param options? lush.ProviderOptions
function lush.data.use(name, options) end

---Stops a provider, after its last user.
---@param name lush.Provider
function lush.data.unuse(name) end

---@param name lush.Provider
---@return lush.Signals
function lush.data.snapshot(name) end

---Returns a list that a provider publishes, such as ("bluetooth", "device"). It does not start the provider.
---@param name string
---@param noun string
---@return table<string, string>[]
function lush.data.rows(name, noun) end

---Uses a provider, and calls back with all its signals at once and on each change.
---@param name lush.Provider
---@param options lush.ProviderOptions?
---@param callback fun(snapshot: lush.Signals)
---@return lush.Stop
---@overload fun(name: lush.Provider, callback: fun(snapshot: lush.Signals)): lush.Stop
function lush.data.watch(name, options, callback) end

---Sends a provider a command.
---@param name lush.Provider
---@param command string
---@param arguments? table<string, any>
---@return boolean done
function lush.data.call(name, command, arguments) end

---Derives an icon and a text from the focused window.
---@param options? lush.IconifyOptions
---@return lush.Stop
function lush.data.focused_window_iconify(options) end

lush.windows = {}

---@param name string
function lush.windows.open(name) end

---@param name string
function lush.windows.show(name) end

---@param name string
function lush.windows.close(name) end

---@param name string
function lush.windows.hide(name) end

---@param name string
function lush.windows.toggle(name) end

---@param name string
---@param visible boolean
function lush.windows.set_visible(name, visible) end

---@param name string
---@return boolean
function lush.windows.is_visible(name) end

---@return string[]
function lush.windows.list() end

lush.osd = {}

---Shows a named window for a while whenever one of some signals changes.
---@param options lush.OsdOptions
function lush.osd.bind(options) end

---As osd.bind, given the window itself.
---@param options lush.OsdOptions
---@return { name: string, window: lush.Window }
function lush.osd.create(options) end

lush.scheduler = {}

---@param seconds number?
---@param callback fun()
---@return integer id
function lush.scheduler.after(seconds, callback) end

---@param seconds number?
---@param callback fun()
---@return integer id
function lush.scheduler.every(seconds, callback) end

---@param id integer|lush.Command|nil A timer, or the result of process.watch or process.stream.
function lush.scheduler.cancel(id) end

lush.process = {}

---Runs a shell command, waits, and returns its output, trimmed.
---@param command string
---@param options? lush.CommandOptions
---@return string
function lush.process.capture(command, options) end

---Starts a shell command. A detached one outlives the bar; that is the default in answer to a click.
---@param command string
---@param options? { detach?: boolean }
---@return boolean started
function lush.process.spawn(command, options) end

---Runs a shell command now and at each interval, without waiting for it.
---@param command string
---@param seconds number?
---@param callback fun(output: string, status: integer, errors: string)
---@param options? lush.ProcessWatchOptions
---@return lush.Command
function lush.process.watch(command, seconds, callback, options) end

---Runs a shell command once, without waiting for it.
---@param command string
---@param callback? fun(output: string, status: integer, errors: string)
---@param options? lush.RunOptions
function lush.process.run(command, callback, options) end

---Calls back with each line of a command that keeps running, and starts it again if it ends.
---@param command string
---@param callback fun(line: string)
---@param options? lush.StreamOptions
---@return lush.Command
function lush.process.stream(command, callback, options) end

lush.json = {}

---Stands for null in an array.
lush.json.null = {}

---Raises an error for a text that is not JSON.
---@param text string
---@return any
function lush.json.decode(text) end

---@param value any
---@return string
function lush.json.encode(value) end

---@class lush.App
---@field id string The desktop file id, such as foot.desktop.
---@field name string
---@field markup string The name as Pango markup, with the letters that were searched for in bold.
---@field icon string An icon's name, a file's path, or empty.
---@field generic_name string
---@field comment string
---@field keywords string[]
---@field categories string[]
---@field exec string
---@field file string
---@field terminal boolean
---@field uses integer How often the bar has started it.
---@field actions { id: string, name: string }[]
---@field action? string Set where a search has found one of its actions.

lush.apps = {}

---@return lush.App[] programs Those that a launcher shows, the most used first.
function lush.apps.list() end

---@param text string
---@param options? { limit?: integer, actions?: boolean }
---@return lush.App[] programs The best first.
function lush.apps.search(text, options) end

---@param program string|lush.App
---@param action? string
---@return boolean started
---@return string? reason
function lush.apps.launch(program, action) end

---@param command? string Such as "foot", for the programs that need a terminal.
function lush.apps.set_terminal(command) end

lush.backlight = {}

---@param percent number From 0 to 100.
---@return boolean done
function lush.backlight.set(percent) end

lush.idle = {}

---Keeps the screen awake, or lets it idle again.
---@param inhibited boolean
---@return boolean done
function lush.idle.set_inhibited(inhibited) end

---@return boolean done
function lush.idle.toggle() end

lush.audio = {}

---@param percent number From 0 to 150.
---@return boolean done
function lush.audio.set_volume(percent) end

---@param muted boolean
---@return boolean done
function lush.audio.set_muted(muted) end

---@return boolean done
function lush.audio.toggle_mute() end

---Makes another output the default.
---@param id string From the list of audio_outputs.
---@return boolean done
function lush.audio.select(id) end

---@param step? integer 1 for the next output, which is the default, or -1.
---@return boolean done
function lush.audio.cycle(step) end

lush.modules = {}

---@alias lush.Format string|fun(values: table<string, any>): string? Pango markup with placeholders such as {used:.1f}.
---@alias lush.Icons string|string[]|table<string, string|string[]> One, a list from low to high, or those by state.

---@class lush.Module
---@field format? lush.Format
---@field format_alt? lush.Format What a click changes to.
---@field format_states? table<string, string> An empty format hides the module.
---@field format_icons? lush.Icons
---@field states? table<string, number>
---@field tooltip? lush.Format|boolean
---@field tooltip_states? table<string, string>
---@field image? boolean|lush.Icons
---@field image_size? number
---@field graph? boolean|lush.Graph
---@field binds? table<string, string> More placeholders, each a signal.
---@field lengths? table<string, integer>
---@field rewrite? [string, string][]
---@field on_click? lush.Action|lush.Clicks
---@field on_hover? lush.Action
---@field on_leave? lush.Action
---@field on_update? lush.Action Runs when the text changes.
---@field falling? boolean Whether states are reached on the way down.
---@field menu? [string, lush.Action][]
---@field actions? table<"left"|"middle"|"right"|"wheel_up"|"wheel_down", string|false>
---@field popup? lush.Widget
---@field max_chars? integer
---@field min_chars? integer
---@field ellipsize? "start"|"middle"|"end"|"none"
---@field xalign? number
---@field justify? "left"|"center"|"right"
---@field rotate? 0|90|180|270
---@field spacing? number
---@field id? string
---@field class? string
---@field classes? string[]
---@field width? number
---@field height? number
---@field hexpand? boolean
---@field vexpand? boolean
---@field halign? "fill"|"start"|"center"|"end"
---@field valign? "fill"|"start"|"center"|"end"
---@field accessible_name? string

---@class lush.ClockCalendar
---@field mode? "month"|"year"
---@field columns? integer
---@field weeks? "left"|"right"
---@field first_day? string Such as "monday".
---@field step? integer
---@field format? table<"months"|"weekdays"|"weeks"|"days"|"today", string>

---@class lush.CpuModule: lush.Module
---@field interval? number

---The processor's load.
---@param options? lush.CpuModule|lush.Format
---@return lush.Widget
function lush.modules.cpu(options) end

---@class lush.MemoryModule: lush.Module
---@field interval? number

---The memory and swap in use.
---@param options? lush.MemoryModule|lush.Format
---@return lush.Widget
function lush.modules.memory(options) end

---@class lush.DiskModule: lush.Module
---@field interval? number
---@field path? string
---@field unit? string Such as "GB" or "GiB", for {specific_free} and its like.

---The room on a file system.
---@param options? lush.DiskModule|lush.Format
---@return lush.Widget
function lush.modules.disk(options) end

---@class lush.TemperatureModule: lush.Module
---@field interval? number
---@field sensor? string
---@field path? string|string[] The file to read, or several to try.

---A sensor's temperature.
---@param options? lush.TemperatureModule|lush.Format
---@return lush.Widget
function lush.modules.temperature(options) end

---@class lush.BatteryModule: lush.Module
---@field interval? number
---@field device? string
---@field design_capacity? boolean
---@field full_at? number
---@field format_time? string Takes {H}, {M} and {m}.

---The battery's charge.
---@param options? lush.BatteryModule|lush.Format
---@return lush.Widget
function lush.modules.battery(options) end

---The emptiest battery of a mouse, a headset or the like.
---@param options? lush.Module|lush.Format
---@return lush.Widget
function lush.modules.peripherals(options) end

---The power profile.
---@param options? lush.Module|lush.Format
---@return lush.Widget
function lush.modules.power_profile(options) end

---@class lush.BacklightModule: lush.Module
---@field device? string
---@field step? number

---The screen's brightness.
---@param options? lush.BacklightModule|lush.Format
---@return lush.Widget
function lush.modules.backlight(options) end

---@class lush.NetworkModule: lush.Module
---@field interval? number
---@field iface? string

---The connection and its traffic.
---@param options? lush.NetworkModule|lush.Format
---@return lush.Widget
function lush.modules.network(options) end

---@class lush.AudioModule: lush.Module
---@field step? number
---@field max_volume? number
---@field format_source? string
---@field format_source_muted? string

---The output's volume.
---@param options? lush.AudioModule|lush.Format
---@return lush.Widget
function lush.modules.audio(options) end

---@class lush.MicrophoneModule: lush.Module
---@field step? number
---@field max_volume? number

---The microphone's volume.
---@param options? lush.MicrophoneModule|lush.Format
---@return lush.Widget
function lush.modules.microphone(options) end

---@class lush.BluetoothModule: lush.Module
---@field prefer? string[]
---@field format_device? string
---@field format_device_battery? string

---Bluetooth and its devices.
---@param options? lush.BluetoothModule|lush.Format
---@return lush.Widget
function lush.modules.bluetooth(options) end

---@class lush.MprisModule: lush.Module
---@field player? string
---@field ignore? string[]
---@field dynamic? string[]
---@field separator? string
---@field player_icons? table<string, string>
---@field status_icons? table<string, string>

---What is playing.
---@param options? lush.MprisModule|lush.Format
---@return lush.Widget
function lush.modules.mpris(options) end

---@class lush.ClockModule: lush.Module
---@field interval? number
---@field timezone? string
---@field timezones? string[]
---@field locale? string
---@field calendar? lush.ClockCalendar

---The time, with a calendar.
---@param options? lush.ClockModule|lush.Format
---@return lush.Widget
function lush.modules.clock(options) end

---@class lush.WindowModule: lush.Module
---@field all_outputs? boolean

---The title of the monitor's window.
---@param options? lush.WindowModule|lush.Format
---@return lush.Widget
function lush.modules.window(options) end

---@class lush.ModeModule: lush.Module
---@field default? string Shown in the default mode.

---The binding mode or submap.
---@param options? lush.ModeModule|lush.Format
---@return lush.Widget
function lush.modules.mode(options) end

---@class lush.ScratchpadModule: lush.Module
---@field show_empty? boolean
---@field format_window? string

---How many windows the scratchpad holds.
---@param options? lush.ScratchpadModule|lush.Format
---@return lush.Widget
function lush.modules.scratchpad(options) end

---The keyboard's layout.
---@param options? lush.Module|lush.Format
---@return lush.Widget
function lush.modules.language(options) end

---@class lush.IdleInhibitorModule: lush.Module
---@field start_activated? boolean
---@field timeout? number Minutes.

---A switch that keeps the screen awake.
---@param options? lush.IdleInhibitorModule|lush.Format
---@return lush.Widget
function lush.modules.idle_inhibitor(options) end

---@class lush.LockKeysModule: lush.Module
---@field keys? ("caps"|"num"|"scroll")[]

---Caps Lock, Num Lock and Scroll Lock.
---@param options? lush.LockKeysModule|lush.Format
---@return lush.Widget
function lush.modules.lock_keys(options) end

---@class lush.PrivacyModule: lush.Module
---@field show? ("screen"|"camera"|"microphone"|"playback")[]
---@field ignore? string[]

---Signs that the screen, the camera or the microphone is in use.
---@param options? lush.PrivacyModule|lush.Format
---@return lush.Widget
function lush.modules.privacy(options) end

---@class lush.ScriptModule: lush.Module
---@field exec? string
---@field exec_if? string
---@field interval? number|"once"
---@field restart_interval? number
---@field refresh_on? string A signal.
---@field signal? integer N of `pkill -RTMIN+N waybar`.
---@field exec_on_event? boolean
---@field json? boolean
---@field escape? boolean
---@field hide_empty? boolean
---@field timeout? number

---What a command prints.
---@param options? lush.ScriptModule|lush.Format
---@return lush.Widget
function lush.modules.script(options) end

---@class lush.ImageModule: lush.Module
---@field path? string
---@field exec? string
---@field interval? number|"once"
---@field refresh_on? string A signal.
---@field signal? integer N of `pkill -RTMIN+N waybar`.

---A picture from a file.
---@param options? lush.ImageModule|lush.Format
---@return lush.Widget
function lush.modules.image(options) end

---@class lush.SliderModule: lush.Slider
---@field of? "audio"|"microphone"|"backlight"
---@field device? string The backlight.

---A slider for a volume or the brightness.
---@param fields? lush.SliderModule
---@return lush.Widget
function lush.modules.slider(fields) end

---@class lush.TextModule: lush.Module
---@field bind? string

---A fixed text, or any signals.
---@param options? lush.TextModule|lush.Format
---@return lush.Widget
function lush.modules.text(options) end

---@class lush.NotificationsModule: lush.Module
---@field count? integer

---A bell that opens the history of notifications.
---@param options? lush.NotificationsModule|lush.Format
---@return lush.Widget
function lush.modules.notifications(options) end

---@class lush.BarModule: lush.Window
---@field root? nil
---@field left? lush.Widget[]
---@field center? lush.Widget[]|false
---@field right? lush.Widget[]
---@field spacing? number
---@field panel? boolean
---@field keep_center? boolean

---A bar on every monitor.
---@param fields? lush.BarModule
---@return lush.Window
function lush.modules.bar(fields) end

---The window in which notifications pop up.
---@param fields? table
---@return lush.Window
function lush.modules.notification_popups(fields) end

---The workspaces that exist.
---@param fields? lush.Workspaces
---@return lush.Widget
function lush.modules.workspaces(fields) end

---The open windows.
---@param fields? lush.Dock
---@return lush.Widget
function lush.modules.taskbar(fields) end

---The icons of programs.
---@param fields? lush.Tray
---@return lush.Widget
function lush.modules.tray(fields) end

---A signal's recent past.
---@param fields? lush.Graph|string
---@return lush.Widget
function lush.modules.graph(fields) end

---Modules in a row.
---@param fields? lush.Hbox|lush.Widget[]
---@return lush.Widget
function lush.modules.group(fields) end

---Modules that slide out of the first.
---@param fields? lush.Drawer|lush.Widget[]
---@return lush.Widget
function lush.modules.drawer(fields) end

lush.microphone = {}

---@param percent number From 0 to 150.
---@return boolean done
function lush.microphone.set_volume(percent) end

---@param muted boolean
---@return boolean done
function lush.microphone.set_muted(muted) end

---@return boolean done
function lush.microphone.toggle_mute() end

---Makes another input the default.
---@param id string From the list of audio_inputs.
---@return boolean done
function lush.microphone.select(id) end

---@param step? integer 1 for the next input, which is the default, or -1.
---@return boolean done
function lush.microphone.cycle(step) end

lush.bluetooth = {}

---Turns every adapter on or off.
---@param powered boolean
---@return boolean done
function lush.bluetooth.set_powered(powered) end

---@param id string A device's address.
---@return boolean sent
function lush.bluetooth.connect(id) end

---@param id string A device's address.
---@return boolean sent
function lush.bluetooth.disconnect(id) end

---@param id string A device's address.
---@return boolean sent
function lush.bluetooth.toggle(id) end

lush.power_profile = {}

---@param id "power-saver"|"balanced"|"performance"
---@return boolean done
function lush.power_profile.set(id) end

---@param step? integer 1 for the next profile, which is the default, or -1.
---@return boolean done
function lush.power_profile.cycle(step) end

lush.mpris = {}

---@return boolean sent
function lush.mpris.play() end

---@return boolean sent
function lush.mpris.pause() end

---@return boolean sent
function lush.mpris.play_pause() end

---@return boolean sent
function lush.mpris.stop() end

---@return boolean sent
function lush.mpris.next() end

---@return boolean sent
function lush.mpris.previous() end

---@param seconds number Forwards, or backwards if negative.
---@return boolean sent
function lush.mpris.seek(seconds) end

---@param seconds number From the start of the track.
---@return boolean sent
function lush.mpris.set_position(seconds) end

---Shows and controls a player until it leaves or another starts to play.
---@param id? string From the list of players. With none, the choice is automatic again.
---@return boolean done
function lush.mpris.select(id) end

---@param step? integer 1 for the next player, which is the default, or -1.
---@return boolean done
function lush.mpris.cycle(step) end

lush.notifications = {}

---@param notification lush.Notification
function lush.notifications.send(notification) end

---Empties the history.
function lush.notifications.clear() end

---@param index integer A row of the history, from 1.
function lush.notifications.delete(index) end

---@param target? integer|string An id, "all", or a place such as "history2". By default "slot1".
---@return boolean done
function lush.notifications.dismiss(target) end

---Runs an action. With none named it runs the default one, or else dismisses.
---@param target? integer|string An id, or a place such as "history2" or "slot1.action2". By default "slot1".
---@param action? string The action's key.
---@return boolean done
function lush.notifications.invoke(target, action) end

---@param on boolean Whether only critical notifications pop up.
function lush.notifications.set_dnd(on) end

function lush.notifications.toggle_dnd() end

return lush
