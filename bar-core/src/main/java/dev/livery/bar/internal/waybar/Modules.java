package dev.livery.bar.internal.waybar;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Turns one bar's lists of modules into lists of variables, and defines those. */
final class Modules {
    private static final int MAX_DEPTH = 20;
    /** These are widgets, which have none of a ready module's options. */
    private static final Set<String> WIDGETS = Set.of("workspaces", "taskbar", "tray", "slider", "group", "drawer");

    private static final Map<String, String> ADVICE = Map.of(
            "hyprland/mode", "Waybar has no such module either; m.mode shows Hyprland's submap",
            "hyprland/scratchpad", "Waybar has no such module either; m.scratchpad counts special workspaces' windows",
            "mpd", "there is no such module here; m.mpris shows MPD through mpd-mpris",
            "cava", "there is no such module here; m.script can show cava's raw output",
            "inhibitor", "there is no such module here; m.idle_inhibitor keeps the screen awake");

    private final Node bar;
    private final Definitions definitions;
    private final Locations locations;
    private final Omissions omissions;
    private final Map<String, Lua.Name> made = new HashMap<>();
    private final Deque<String> open = new ArrayDeque<>();
    private final Set<String> used = new HashSet<>();

    Modules(Node bar, Definitions definitions, Locations locations, Omissions omissions) {
        this.bar = bar;
        this.definitions = definitions;
        this.locations = locations;
        this.omissions = omissions;
    }

    /** Returns the keys of the bar that have been taken as modules. */
    Set<String> used() {
        return used;
    }

    /** {@code vertical} is the direction of the bar or group that has the list. */
    Table list(Options owner, String key, boolean vertical) {
        Node list = owner.node(key);
        Table items = new Table();
        for (Node item : list == null ? List.<Node>of() : list.items()) {
            items.items.add(
                    item.value() instanceof String reference
                            ? module(item, reference, vertical)
                            : leftOut(item, "a module's name must be a text"));
        }
        return items;
    }

    private Object module(Node at, String reference, boolean vertical) {
        Lua.Name known = made.get(reference + vertical);
        if (known != null) {
            return known;
        }
        used.add(reference);
        String[] parts = reference.split("#", 2);
        String type = parts[0];
        Node given = bar.members().getOrDefault(reference, at.with(null));
        boolean isGroup = type.startsWith("group/");
        Function<Options, String> reader = isGroup ? options -> group(options, vertical) : readerOf(type);
        if (reader == null) {
            return leftOut(at, ADVICE.getOrDefault(type, "there is no such module here"));
        }
        if (!given.isObject() && (isGroup || type.startsWith("custom/"))) {
            return leftOut(at, "it is defined nowhere, so Waybar shows nothing either");
        }
        if (open.contains(reference) || open.size() >= MAX_DEPTH) {
            return leftOut(
                    at, open.contains(reference) ? "the group holds itself" : "groups may be " + MAX_DEPTH + " deep");
        }

        Options options = new Options(given, reference, omissions);
        if (!given.isObject() && given.value() != null) {
            options.leaveOut(given, given.json(), "the options must be an object");
        }
        options.lua.put("id", idOf(type)).put("class", parts.length > 1 && !parts[1].isBlank() ? parts[1] : null);
        open.push(reference);
        String function = reader.apply(options);
        open.pop();
        if (!WIDGETS.contains(function)) {
            Menus.read(options, locations);
        } else if (vertical && Set.of("workspaces", "taskbar", "tray").contains(function)) {
            options.lua.put("orientation", "vertical");
        }
        options.acceptIf("expand", false);
        options.acceptIf("rotate", 0.0);
        Lua.Name name = definitions.define(reference, new Lua.Call("m." + function, options.finish()));
        made.put(reference + vertical, name);
        return name;
    }

    private Lua.Comment leftOut(Node item, String why) {
        return new Lua.Comment(omissions.add(item, "", "the module " + item.json(), why));
    }

    private String group(Options options, boolean parentIsVertical) {
        Table lua = options.lua;
        boolean vertical = switch (options.word("orientation", "orthogonal", "inherit", "horizontal", "vertical")) {
            case "orthogonal" -> !parentIsVertical;
            case "inherit" -> parentIsVertical;
            case String word -> word.equals("vertical");
        };
        lua.items.addAll(list(options, "modules", vertical).items);
        // A side bar would turn a drawer that does not say which way it runs.
        lua.put("orientation", vertical ? "vertical" : parentIsVertical ? "horizontal" : null);
        Clicks.commands(options);
        Options drawer = options.part("drawer");
        if (!(options.peek("drawer") instanceof Map)) {
            return "group";
        }
        lua.put("duration", drawer.number("transition-duration", 500));
        lua.put("reverse", drawer.flag("transition-left-to-right", true) ? null : true);
        lua.put("open_on", drawer.flag("click-to-reveal", false) ? "click" : null);
        lua.put("children_class", drawer.text("children-class"));
        return "drawer";
    }

    /** Returns the name by which a style sheet selects the module. */
    private static String idOf(String type) {
        return type.startsWith("custom/") || type.endsWith("/slider")
                ? type.replaceFirst("/", "-")
                : type.startsWith("image/") ? "image" : type.substring(type.indexOf('/') + 1);
    }

    private static @Nullable Function<Options, String> readerOf(String type) {
        String compositor = type.split("/", 2)[0];
        return switch (type.startsWith("custom/") || type.startsWith("image/") ? compositor + "/" : type) {
            case "custom/" -> ScriptModules::custom;
            case "image", "image/" -> ScriptModules::image;
            case "clock" -> ClockModule::read;
            case "cpu" -> SystemModules::cpu;
            case "load" -> SystemModules::load;
            case "memory" -> SystemModules::memory;
            case "disk" -> SystemModules::disk;
            case "temperature" -> SystemModules::temperature;
            case "battery" -> SystemModules::battery;
            case "upower" -> SystemModules::upower;
            case "backlight" -> SystemModules::backlight;
            case "network" -> SystemModules::network;
            case "power-profiles-daemon" -> SystemModules::powerProfile;
            case "idle_inhibitor" -> SystemModules::idleInhibitor;
            case "keyboard-state" -> SystemModules::keyboardState;
            case "pulseaudio" -> options -> MediaModules.audio(options, "desc");
            case "wireplumber" -> options -> MediaModules.audio(options, "volume");
            case "pulseaudio/slider" -> MediaModules::volumeSlider;
            case "backlight/slider" -> MediaModules::backlightSlider;
            case "bluetooth" -> MediaModules::bluetooth;
            case "mpris" -> MediaModules::mpris;
            case "privacy" -> MediaModules::privacy;
            case "tray" -> CompositorModules::tray;
            case "wlr/taskbar" -> CompositorModules::taskbar;
            case "sway/scratchpad" -> CompositorModules::scratchpad;
            case "hyprland/windowcount" -> CompositorModules::windowCount;
            case "river/tags" -> WorkspacesModule::tags;
            case "sway/workspaces", "hyprland/workspaces", "niri/workspaces", "wlr/workspaces", "ext/workspaces" ->
                options -> WorkspacesModule.read(options, compositor);
            case "sway/window", "hyprland/window", "niri/window", "river/window" ->
                options -> CompositorModules.window(options, compositor);
            case "sway/mode", "hyprland/submap", "river/mode" -> options -> CompositorModules.mode(options, compositor);
            case "sway/language", "hyprland/language", "niri/language" ->
                options -> CompositorModules.language(options, compositor);
            default -> null;
        };
    }
}
