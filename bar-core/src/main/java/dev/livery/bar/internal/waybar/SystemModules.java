package dev.livery.bar.internal.waybar;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Waybar's modules of the machine. Each method fills the options' table, and returns the ready module's name. */
final class SystemModules {
    /** Waybar hears of a new connection at once, where the ready module has to look. */
    private static final int NETWORK_SECONDS = 5;

    private SystemModules() {}

    static String cpu(Options options) {
        return sampled(
                options,
                "cpu",
                "{usage}%",
                new Formats("=load 0=load usage usage# icon icon# icons load load1=load load5 load15 "
                        + "avg_frequency min_frequency max_frequency"),
                10);
    }

    static String load(Options options) {
        return sampled(options, "cpu", "{load}", new Formats("=load load1=load load5 load15"), 10);
    }

    static String memory(Options options) {
        return sampled(
                options,
                "memory",
                "{percentage}%",
                new Formats("percentage icon total used avail swapPercentage swapTotal swapUsed swapAvail swapState"),
                30);
    }

    static String disk(Options options) {
        Formats formats = new Formats("percentage_free percentage_used total used free path icon "
                + "specific_total specific_used specific_free");
        // Waybar's manual says percentage_used, but the program shows what is free.
        sampled(options, "disk", "{percentage_free}%", formats.ofDisk(), 30);
        String path = options.text("path", "/");
        String unit = options.word("unit", "B", "kB", "kiB", "MB", "MiB", "GB", "GiB", "TB", "TiB");
        options.lua.put("path", path.equals("/") ? null : path).put("unit", unit.equals("B") ? null : unit);
        return "disk";
    }

    static String temperature(Options options) {
        Formats formats = new Formats("=temperatureC temperatureC temperatureF temperatureK icon");
        Labels.read(options, "{temperatureC}°C", formats, "warning", "critical");
        options.lua
                .table("states")
                .put("warning", options.number("warning-threshold"))
                .put("critical", options.number("critical-threshold"));
        List<String> paths = new ArrayList<>(options.texts("hwmon-path"));
        String input = options.text("input-filename", "temp1_input");
        options.texts("hwmon-path-abs")
                .forEach(folder -> paths.add(folder.replaceFirst("/$", "") + "/hwmon*/" + input));
        if (paths.isEmpty() || options.has("thermal-zone")) {
            paths.add("/sys/class/thermal/thermal_zone" + (int) options.number("thermal-zone", 0) + "/temp");
        }
        options.lua.put("path", paths.size() == 1 ? paths.getFirst() : Table.of(paths));
        Labels.interval(options, 10);
        Clicks.ofModule(options);
        return "temperature";
    }

    static String battery(Options options) {
        Formats formats = new Formats("capacity power icon time timeTo cycles health");
        Labels.read(
                options,
                "{capacity}%",
                formats,
                "charging",
                "discharging",
                "plugged",
                "full",
                "unknown",
                "not-charging");
        notChargingAsPlugged(options, "format_states", "format-");
        notChargingAsPlugged(options, "tooltip_states", "tooltip-format-");
        Labels.withoutUsualStates(options);
        options.lua.put("format_time", new Formats("H M m").read(options, "format-time"));
        options.lua.put("device", options.text("bat")).put("full_at", options.positive("full-at"));
        options.copyFlag("design-capacity", "design_capacity", false);
        // Every charger counts, and several batteries are weighted by their energy.
        options.leaveOut("adapter", "every charger counts");
        options.acceptIf("bat-compatibility", false);
        options.acceptIf("weighted-average", false);
        Labels.interval(options, 0);
        Clicks.ofModule(options);
        return "battery";
    }

    /** A battery that is not charging is on mains, and Waybar too calls that plugged once it has found the charger. */
    private static void notChargingAsPlugged(Options options, String field, String prefix) {
        if (!(options.lua.fields.get(field) instanceof Table byState)) {
            return;
        }
        for (String key : List.copyOf(byState.fields.keySet())) {
            if (key.startsWith("not-charging")) {
                Object format = Objects.requireNonNull(byState.fields.remove(key));
                String plugged = key.replace("not-charging", "plugged");
                if (!byState.fields.computeIfAbsent(plugged, _ -> format).equals(format)) {
                    options.leaveOut(prefix + key, prefix + plugged + " holds for a battery that is not charging");
                }
            }
        }
    }

    static String upower(Options options) {
        Labels.read(options, "{percentage}", new Formats("=percentage percentage time"));
        for (String field : List.of("format", "format_alt", "tooltip")) {
            options.lua.fields.computeIfPresent(
                    field,
                    (_, value) -> value instanceof String text ? text.replace("{percentage}", "{capacity}%") : value);
        }
        Labels.withoutUsualStates(options);
        if (options.flag("show-icon", true)) {
            options.lua.put("image", true).put("image_size", options.number("icon-size", 20));
        }
        options.acceptIf("hide-if-empty", true);
        Clicks.ofModule(options);
        return "battery";
    }

    static String backlight(Options options) {
        Labels.read(options, "{percent}%", new Formats("percent icon"));
        options.lua.put("device", options.text("device"));
        // The kernel announces each change.
        options.accept("interval");
        Clicks.ofModule(options);
        Clicks.wheel(options);
        return "backlight";
    }

    static String network(Options options) {
        StringBuilder names = new StringBuilder(
                "=essid ifname essid bssid signalStrength signaldBm frequency ipaddr cidr netmask gwaddr icon");
        for (String direction : List.of("Up", "Down", "Total")) {
            Stream.of("Bits", "Bytes", "Octets")
                    .forEach(
                            unit -> names.append(" bandwidth").append(direction).append(unit));
        }
        Formats formats = new Formats(names.toString());
        Labels.read(options, "{ifname}", formats, "wifi", "ethernet", "linked", "disconnected", "disabled");
        options.lua.put("falling", options.lua.has("states") ? false : null);
        options.lua.put("iface", options.text("interface"));
        options.acceptIf("family", "ipv4");
        options.acceptIf("rfkill", true);
        Labels.interval(options, NETWORK_SECONDS);
        Clicks.ofModule(options);
        return "network";
    }

    static String powerProfile(Options options) {
        Labels.read(options, "{icon}", new Formats("profile driver cpu_driver~driver platform_driver~driver icon"));
        Clicks.ofModule(options);
        if (!options.has("on-click-right")) {
            options.lua.table("actions").fields.putIfAbsent("right", "previous");
        }
        return "power_profile";
    }

    static String idleInhibitor(Options options) {
        Labels.read(options, "{status}", new Formats("status icon"), "activated", "deactivated");
        options.copyFlag("start-activated", "start_activated", false);
        options.lua.put("timeout", options.positive("timeout"));
        Clicks.ofModule(options);
        return "idle_inhibitor";
    }

    static String keyboardState(Options options) {
        Formats formats = new Formats("name icon");
        Table byKey = new Table();
        if (options.peek("format") instanceof Map) {
            Options given = options.part("format");
            Stream.of("numlock", "capslock", "scrolllock").forEach(key -> byKey.put(key, formats.read(given, key)));
        }
        options.lua.put(
                "keys",
                Table.of(Stream.of("num", "caps", "scroll")
                        .filter(key -> options.flag(key + "lock", false))
                        .toList()));
        Labels.read(options, "{name} {icon}", formats);
        options.lua.put("format_states", byKey.orNull());
        options.accept("interval");
        List.of("binding-keys", "device-path")
                .forEach(key -> options.leaveOut(key, "the lights of all keyboards are followed"));
        Clicks.ofModule(options);
        return "lock_keys";
    }

    private static String sampled(Options options, String module, String usual, Formats formats, int seconds) {
        Labels.read(options, usual, formats);
        Labels.withoutUsualStates(options);
        Labels.interval(options, seconds);
        Clicks.ofModule(options);
        return module;
    }
}
