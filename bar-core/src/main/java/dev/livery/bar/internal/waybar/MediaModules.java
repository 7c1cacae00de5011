package dev.livery.bar.internal.waybar;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Waybar's modules of sound, Bluetooth and players. Each method fills the options' table, and returns the ready module's name. */
final class MediaModules {
    private static final List<String> DYNAMIC = List.of("title", "artist", "album", "position", "length");
    private static final Map<String, String> USES =
            Map.of("screenshare", "screen", "audio-in", "microphone", "audio-out", "playback");

    private MediaModules() {}

    /** {@code first} is the placeholder that {@code {}} stands for. */
    static String audio(Options options, String first) {
        String nodeType = options.word("node-type", "Audio/Sink", "Audio/Source");
        boolean source = options.word("target", "sink", "source").equals("source") || nodeType.equals("Audio/Source");
        Formats formats = new Formats("=" + first + " volume desc node_name=desc icon"
                + (source ? "" : " format_source source_volume source_desc"));
        Labels.read(options, "{volume}%", formats, "muted", "bluetooth", "bluetooth-muted");
        if (!source) {
            Formats ofSource = new Formats("volume");
            options.lua.put("format_source", ofSource.read(options, "format-source"));
            options.lua.put("format_source_muted", ofSource.read(options, "format-source-muted"));
        }
        Double most = options.positive("max-volume");
        options.lua.put("max_volume", most == null || most == 100 ? null : most);
        // The server announces each change.
        options.accept("interval");
        Clicks.ofModule(options);
        Clicks.without(options, "left");
        Clicks.wheel(options);
        return source ? "microphone" : "audio";
    }

    static String volumeSlider(Options options) {
        boolean source = options.word("target", "sink", "source").equals("source");
        return slider(options, source ? "microphone" : "audio");
    }

    static String backlightSlider(Options options) {
        options.lua.put("device", options.text("device"));
        return slider(options, "backlight");
    }

    static String bluetooth(Options options) {
        String device = "device_alias device_address device_battery_percentage";
        Formats formats = new Formats(
                "status icon num_connections controller_alias controller_address device_enumerate " + device);
        Labels.read(
                options,
                "\uf294 {status}",
                formats,
                "on",
                "off",
                "disabled",
                "no-controller",
                "connected",
                "connected-battery");
        Formats ofDevice = new Formats(device);
        options.lua.put("format_device", ofDevice.read(options, "tooltip-format-enumerate-connected"));
        options.lua.put("format_device_battery", ofDevice.read(options, "tooltip-format-enumerate-connected-battery"));
        options.lua.put(
                "prefer", Table.of(options.texts("format-device-preference")).orNull());
        // BlueZ announces each change.
        options.accept("interval");
        Clicks.ofModule(options);
        return "bluetooth";
    }

    static String mpris(Options options) {
        Table lua = options.lua;
        Formats formats =
                new Formats("player status artist album title length position dynamic player_icon status_icon");
        Labels.read(options, "{player} ({status}) {dynamic}", formats, "playing", "paused", "stopped");
        lua.table("format_states").fields.putIfAbsent("stopped", "");
        lua.put("player_icons", options.textsByKey("player-icons"))
                .put("status_icons", options.textsByKey("status-icons"));
        String player = options.text("player", "playerctld");
        lua.put("player", player.equals("playerctld") ? null : player);
        lua.put("ignore", Table.of(options.texts("ignored-players")).orNull());
        List<String> order = options.has("dynamic-order") ? options.texts("dynamic-order") : DYNAMIC;
        lua.put(
                "dynamic",
                options.has("dynamic-order") || Lua.statement("", lua).contains("{dynamic") ? Table.of(order) : null);
        lua.put("separator", options.text("dynamic-separator"));
        Table lengths = new Table();
        List.of("title", "artist", "album", "dynamic")
                .forEach(name -> lengths.put(name, options.number(name + "-len")));
        lua.put("lengths", lengths.orNull());
        options.acceptIf("ellipsis", "…");
        options.acceptIf("truncate-hours", true);
        options.acceptIf("enable-tooltip-len-limits", false);
        // The position advances each second.
        options.accept("interval");
        Clicks.ofModule(options);
        Clicks.BUTTONS.stream()
                .filter(button -> "".equals(options.peek(button.getKey())))
                .forEach(button -> Clicks.without(options, button.getValue()));
        return "mpris";
    }

    static String privacy(Options options) {
        List<String> show = new ArrayList<>();
        Node modules = options.node("modules");
        for (Node module : modules == null ? List.<Node>of() : modules.items()) {
            Options given = options.part(module);
            String use = USES.get(given.text("type", ""));
            if (use == null) {
                given.leaveOut("type", "it must be screenshare, audio-in or audio-out");
            } else {
                show.add(use);
            }
            given.acceptIf("tooltip", true);
        }
        options.lua.put("show", Table.of(modules == null ? List.of("screen", "microphone") : show));
        List<String> ignored = new ArrayList<>();
        Node ignore = options.node("ignore");
        for (Node program : ignore == null ? List.<Node>of() : ignore.items()) {
            Options given = options.part(program);
            given.leaveOut("type", "the program is ignored whatever it uses");
            ignored.addAll(given.texts("name"));
        }
        options.lua.put("ignore", Table.of(ignored).orNull());
        options.lua
                .put("image_size", options.number("icon-size", 20))
                .put("spacing", options.number("icon-spacing", 4));
        options.acceptIf("ignore-monitor", true);
        Clicks.ofModule(options);
        return "privacy";
    }

    private static String slider(Options options, String of) {
        double min = options.number("min", 0);
        double max = options.number("max", 100);
        options.lua.put("of", of).put("min", min == 0 ? null : min).put("max", max == 100 ? null : max);
        if (options.word("orientation", "horizontal", "vertical").equals("vertical")) {
            options.lua.put("orientation", "vertical").put("inverted", true);
        }
        return "slider";
    }
}
