package dev.livery.bar.internal.waybar;

import dev.livery.base.Text;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a module does on a click or a turn of the wheel. */
final class Clicks {
    static final List<Map.Entry<String, String>> BUTTONS = List.of(
            Map.entry("on-click", "left"),
            Map.entry("on-click-middle", "middle"),
            Map.entry("on-click-right", "right"),
            Map.entry("on-scroll-up", "wheel_up"),
            Map.entry("on-scroll-down", "wheel_down"));

    private static final Pattern USER_SIGNAL =
            Pattern.compile("\\b((?:pkill|killall)(?: -\\w++){0,3}? -(?:SIG)?USR[12](?: -\\w++){0,3} )waybar\\b");

    private static final Pattern ENDING =
            Pattern.compile("\\b(?:pkill|killall)(?: -(?:[xqf9]|TERM|KILL)){0,3} waybar\\b");

    private Clicks() {}

    /** Reads the commands, which any widget can have. An empty one does nothing. */
    static void commands(Options options) {
        Table commands = new Table();
        for (Map.Entry<String, String> button : BUTTONS) {
            String key = button.getKey();
            String used = (options.has(key) || key.contains("scroll")) ? key : key + "-release";
            String command = command(options, used);
            if (command != null && !command.isBlank() && !used.equals(key)) {
                options.leaveOut(used, "the wait for the button's release", "the command runs at the press");
            }
            commands.put(button.getValue(), command == null || command.isBlank() ? null : command);
        }
        boolean onlyLeft = commands.fields.size() == 1 && commands.has("left");
        options.lua.put("on_click", onlyLeft ? commands.fields.get("left") : commands.orNull());
        options.keys().stream().filter(key -> key.startsWith("on-")).forEach(key -> options.acceptIf(key, ""));
        options.leaveOut("smooth-scrolling-threshold", "a touchpad's motion is counted in the wheel's notches");
    }

    /** Reads the commands and what else only a ready module has. {@code actions} are the names of its own. */
    static void ofModule(Options options, String... actions) {
        commands(options);
        String onUpdate = command(options, "on-update");
        options.lua.put("on_update", onUpdate == null || onUpdate.isBlank() ? null : onUpdate);
        String alt = options.word("format-alt-click", "click", "click-left", "click-middle", "click-right");
        if (options.lua.has("format_alt") && (alt.endsWith("middle") || alt.endsWith("right"))) {
            options.lua.table("actions").put(alt.substring("click-".length()), "alt");
        }
        actions(options.part("actions"), actions);
    }

    static void actions(Options given, String... known) {
        for (Map.Entry<String, String> button : BUTTONS) {
            String name = given.text(button.getKey());
            if (name != null && List.of(known).contains(name)) {
                given.lua.table("actions").put(button.getValue(), name);
            } else if (name != null) {
                given.leaveOut(button.getKey(), "the module has no such action");
            }
        }
    }

    /** Takes away an action that the ready module has and Waybar's lacks, unless something has taken its place. */
    static void without(Options options, String button) {
        Object commands = options.lua.fields.get("on_click");
        boolean taken = commands instanceof Table table ? table.has(button) : commands != null && button.equals("left");
        boolean alt = button.equals("left") && options.lua.has("format_alt") && !options.has("format-alt-click");
        if (!taken && !alt) {
            options.lua.table("actions").fields.putIfAbsent(button, false);
        }
    }

    /** Reads how the wheel changes a volume or a brightness. A command for either direction ends that in both. */
    static void wheel(Options options) {
        double step = options.number("scroll-step", 1);
        boolean reversed = options.flag("reverse-scrolling", false);
        if (options.flag("reverse-mouse-scrolling", reversed) != reversed) {
            options.leaveOut("reverse-mouse-scrolling", "a mouse scrolls as a touchpad does");
        }
        if (options.has("on-scroll-up") || options.has("on-scroll-down") || step == 0) {
            without(options, "wheel_up");
            without(options, "wheel_down");
            return;
        }
        if (Math.abs(step) < 1) {
            options.leaveOut("scroll-step", "the smallest step is 1");
        }
        options.lua.put("step", Math.max(1, Math.abs(step)));
        if (reversed != (step < 0)) {
            options.lua.table("actions").put("wheel_up", "down").put("wheel_down", "up");
        }
    }

    /** Reads a command. One that hides or reloads Waybar is sent to this bar. */
    static @Nullable String command(Options options, String key) {
        String command = options.text(key);
        if (command == null) {
            return null;
        }
        if (command.contains("WAYBAR_OUTPUT_NAME")) {
            options.leaveOut(key, "$WAYBAR_OUTPUT_NAME in " + Text.quote(key), "a command runs once for all monitors");
        }
        if (ENDING.matcher(command).find()) {
            options.leaveOut(
                    key,
                    "the ending of Waybar in " + Text.quote(key),
                    "the command is kept; 'livery bar reload' restarts this bar");
        }
        return USER_SIGNAL.matcher(command).replaceAll("$1livery-bar");
    }
}
