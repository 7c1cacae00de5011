package dev.livery.bar.internal.waybar;

import dev.livery.base.Text;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Reads a bar's own options into the fields of {@code m.bar}. */
final class Bars {
    private static final List<String> SIDES = List.of("left", "center", "right");
    private static final List<String> EDGES = List.of("top", "right", "bottom", "left");

    private final Set<String> names = new HashSet<>();

    void read(Options options, Modules modules) {
        Table lua = options.lua;
        String name = options.text("name", "");
        String stem = name.isBlank() ? "bar" : name;
        String free = stem;
        for (int i = 2; !names.add(free); i++) {
            free = stem + i;
        }
        lua.put("look", "waybar")
                .put("name", free.equals("bar") ? null : free)
                .put("class", name.isBlank() ? null : name);
        String position = options.word("position", "top", "bottom", "left", "right");
        lua.put("position", position);
        outputs(options);
        mode(options);
        lua.put("height", options.positive("height")).put("width", options.positive("width"));
        lua.put("spacing", options.positive("spacing"));
        margins(options);
        options.copyFlag("fixed-center", "keep_center", true);
        SIDES.forEach(side -> options.acceptIf("expand-" + side, false));
        // Saving the sheet always restyles the bar.
        options.accept("reload_style_on_change");
        options.acceptIf("gtk-layer-shell", true);
        options.acceptIf("ipc", false);
        options.leaveOut("modes", "a bar has one mode");

        boolean vertical = position.equals("left") || position.equals("right");
        for (String side : SIDES) {
            if (side.equals("center") && options.flag("no-center", false)) {
                options.accept("modules-center");
                if (options.peek("modules-center") instanceof List<?> hidden && !hidden.isEmpty()) {
                    options.leaveOut("modules-center", "\"no-center\" hides them in Waybar too");
                }
                lua.put("center", false);
            } else {
                lua.put(side, modules.list(options, "modules-" + side, vertical).orNull());
            }
        }
    }

    private static void outputs(Options options) {
        Table outputs = new Table();
        for (String output : options.texts("output")) {
            if (output.startsWith("$")) {
                options.leaveOut("output", "the output " + Text.quote(output), "a variable is not filled in here");
            } else if (!output.isEmpty()) {
                outputs.items.add(output);
            }
        }
        options.lua.put("outputs", outputs.orNull());
    }

    /** A mode is a preset, and holds over the options that it sets. */
    private static void mode(Options options) {
        String layer = options.word("layer", "bottom", "top", "overlay", "background");
        boolean exclusive = options.flag("exclusive", true);
        options.acceptIf("passthrough", false);
        boolean hidden = options.flag("start_hidden", false);
        String mode = options.word("mode", "default", "dock", "hide", "invisible", "overlay");
        if (!mode.equals("default")) {
            layer = mode.equals("dock") ? "bottom" : "top";
            exclusive = mode.equals("dock");
        }
        options.lua.put("layer", layer).put("exclusive", exclusive ? null : false);
        if (mode.equals("overlay")) {
            options.leaveOut("mode", "the overlay's passing on of clicks", "the bar always takes the pointer");
        }
        options.lua.put("visible", (hidden || mode.equals("invisible")) ? false : null);
        if (mode.equals("hide") && Boolean.TRUE.equals(options.peek("ipc"))) {
            options.lua.put("auto_hide", true);
            options.leaveOut("mode", "the pointer brings the bar back here, and not sway's modifier");
        }
    }

    /** As in Waybar, a margin of one edge puts {@code margin} out of use. */
    private static void margins(Options options) {
        if (EDGES.stream().anyMatch(edge -> options.peek("margin-" + edge) instanceof Double)) {
            options.leaveOut("margin", "Waybar too passes over it beside the margin of an edge");
        } else if (options.has("margin")) {
            Node given = options.node("margin");
            String written = given == null ? "" : given.value() instanceof String text ? text : given.json();
            List<String> words = Stream.of(written.strip().split("\\s+", -1)).toList();
            if (words.size() > EDGES.size() || !words.stream().allMatch(word -> word.matches("-?\\d{1,6}(\\D.*)?"))) {
                options.leaveOut("margin", "it must be one to four numbers");
            } else {
                for (int i = 0; i < EDGES.size(); i++) {
                    // As in CSS, a missing edge has the opposite one's, or else the top's.
                    String word = words.get(i < words.size() ? i : i >= 2 && i - 2 < words.size() ? i - 2 : 0);
                    margin(options, EDGES.get(i), Integer.parseInt(word.replaceFirst("(?<=\\d)\\D.*", "")));
                }
            }
        }
        EDGES.forEach(edge -> margin(options, edge, options.number("margin-" + edge, 0)));
    }

    private static void margin(Options options, String edge, double pixels) {
        options.lua.put("margin_" + edge, pixels == 0 ? null : pixels);
    }
}
