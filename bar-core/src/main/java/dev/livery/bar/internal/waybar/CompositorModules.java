package dev.livery.bar.internal.waybar;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Waybar's modules of windows, modes and layouts, and its tray. Each method fills the options' table, and returns the ready
 * module's name. {@code compositor} is the first part of Waybar's name.
 */
final class CompositorModules {
    private static final Pattern LANGUAGE = Pattern.compile("format-(?!alt$|alt-click$|icons$)(.+)");
    private static final Pattern CUT_TITLE = Pattern.compile("\\{(\\w+):\\.(\\d{1,4})}");

    private CompositorModules() {}

    static String window(Options options, String compositor) {
        Labels.read(options, "{title}", new Formats("title app_id class initialTitle~title initialClass~class"));
        boolean ownOutput = switch (compositor) {
            case "sway" -> !options.flag("all-outputs", false);
            case "river" -> true;
            default -> options.flag("separate-outputs", false);
        };
        options.lua.put("all_outputs", ownOutput ? null : true);
        if (options.flag("icon", false)) {
            options.lua.put("image", true).put("image_size", options.number("icon-size", 24));
            options.lua.put("spacing", options.number("icon-spacing", 8));
        }
        options.accept("icon-size");
        options.accept("icon-spacing");
        Clicks.ofModule(options);
        return "window";
    }

    static String windowCount(Options options) {
        Labels.read(options, "{windows}", new Formats("=windows count=windows"));
        options.lua.put("all_outputs", options.flag("separate-outputs", true) ? null : true);
        Clicks.ofModule(options);
        return "window";
    }

    static String mode(Options options, String compositor) {
        Labels.read(options, "{}", new Formats("submap=mode"));
        String usual = options.text("default-submap", "Default");
        boolean always = options.flag("always-on", false);
        options.lua.put("default", compositor.equals("river") ? "normal" : always ? usual : null);
        Clicks.ofModule(options);
        return "mode";
    }

    static String scratchpad(Options options) {
        String ofWindow = new Formats("app title").read(options, "tooltip-format");
        Labels.read(options, "{icon} {count}", new Formats("icon count app title"));
        if (options.lua.fields.get("tooltip") instanceof String) {
            options.lua.fields.remove("tooltip");
        }
        options.lua.put("format_window", ofWindow);
        options.copyFlag("show-empty", "show_empty", false);
        Clicks.ofModule(options);
        return "scratchpad";
    }

    static String language(Options options, String compositor) {
        String first = compositor.equals("sway") ? "short" : "long";
        Formats formats = new Formats("=" + first + " short long shortDescription variant flag");
        Labels.read(options, "{" + first + "}", formats);
        String format = String.valueOf(options.lua.fields.get("format"));
        for (String key : options.keys()) {
            Matcher language = LANGUAGE.matcher(key);
            String name = language.matches() ? options.text(key) : null;
            if (name != null) {
                String literal = name.replace("{", "{{").replace("}", "}}");
                options.lua.table("format_states").put(language.group(1), format.replace("{" + first + "}", literal));
            }
        }
        // The compositor announces each change.
        options.accept("interval");
        Clicks.ofModule(options);
        return "language";
    }

    static String taskbar(Options options) {
        Table lua = options.lua;
        String format = options.text("format", "{icon}");
        if (!format.contains("{icon}")) {
            options.leaveOut("format", "a \"format\" without {icon}", "each window has its icon here");
        }
        Matcher cut = CUT_TITLE.matcher(format);
        lua.put("max_chars", cut.find() ? Integer.valueOf(cut.group(2)) : null);
        String text = new Formats("title app_id name~app_id")
                .ofWidget()
                .translate(options, "format", cut.replaceAll("{$1}").replace("{icon}", ""))
                .strip();
        lua.put("format", text.isEmpty() ? null : text).put("icon_size", options.positive("icon-size"));
        lua.put("spacing", options.number("spacing"));
        lua.put("hide", Table.of(options.texts("ignore-list")).orNull());
        options.copyFlag("all-outputs", "all_outputs", false);
        Table clicks = new Table();
        for (Map.Entry<String, String> button : Clicks.BUTTONS) {
            String action = options.text(button.getKey(), "");
            if (List.of("activate", "close", "minimize").contains(action)) {
                clicks.put(button.getValue(), action);
            } else if (action.equals("minimize-raise")) {
                clicks.put(button.getValue(), "activate");
                options.leaveOut(button.getKey(), "it only raises here");
            } else if (!action.isEmpty()) {
                options.leaveOut(button.getKey(), "a window can be activated, minimized or closed");
            }
        }
        lua.put("on_click", clicks.put("left", clicks.has("left") ? null : "activate"));
        options.acceptIf("tooltip-format", "{title}");
        options.acceptIf("tooltip", true);
        List.of("markup", "active-first", "sort-by-app-id").forEach(key -> options.acceptIf(key, false));
        return "taskbar";
    }

    static String tray(Options options) {
        options.lua.put("icon_size", options.positive("icon-size")).put("spacing", options.number("spacing"));
        options.lua.put("hide", Table.of(options.texts("ignore-list")).orNull());
        options.copyFlag("show-passive-items", "show_passive", false);
        options.acceptIf("reverse-direction", false);
        options.acceptIf("tooltip", true);
        return "tray";
    }
}
