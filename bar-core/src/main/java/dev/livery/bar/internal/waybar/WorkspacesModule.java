package dev.livery.bar.internal.waybar;

import dev.livery.base.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Waybar's workspaces, which differ by compositor in their placeholders and in how they choose an icon. */
final class WorkspacesModule {
    private static final int MAX_COUNT = 32;
    private static final Pattern WINDOW_RULE = Pattern.compile("(?s)(?:class<(.*?)>)? *(?:title<(.*)>)?");

    private WorkspacesModule() {}

    static String read(Options options, String compositor) {
        Table lua = options.lua;
        String names = switch (compositor) {
            case "sway" -> "=icon icon value=name name=short_name index=id output windows";
            case "niri" -> "=icon icon value=name name index=id output";
            default -> "=name icon id name windows";
        };
        String format = new Formats(names).ofWidget().read(options, "format");
        lua.put("format", format);
        icons(options, compositor, format != null && format.contains("{icon}"));
        windows(options, format != null && format.contains("{windows}"));
        String written = Lua.statement("", lua);
        boolean markup = !options.flag("disable-markup", false) && (written.contains("<") || written.contains("&"));
        lua.put("markup", markup ? true : null);

        // Unlike the others, niri keeps an empty workspace.
        boolean showsEmpty = compositor.equals("niri") && !options.flag("hide-empty", false);
        lua.put("persistent", showsEmpty ? 0 : null).put("persistent", persistent(options));
        options.copyFlag("all-outputs", "all_outputs", false);
        options.copyFlag("current-only", "only_shown", false);
        options.copyFlag("active-only", "only_shown", false);
        lua.put(
                "hide",
                Table.of(options.texts("ignore-workspaces").stream()
                                .filter(pattern -> Labels.isPattern(options, "ignore-workspaces", pattern))
                                .toList())
                        .orNull());
        lua.put("wheel", options.flag("disable-scroll", false) ? false : null);
        lua.put("wheel_wraps", options.flag("disable-scroll-wraparound", false) ? false : null);
        options.copyFlag("reverse-scroll", "wheel_reversed", false);
        acceptTheUsual(options);
        clicks(options);
        return "workspaces";
    }

    /** {@code activate} and {@code close} are the names of actions, and must not be run as commands. */
    private static void clicks(Options options) {
        Clicks.commands(options);
        options.lua.fields.remove("on_click", "activate");
        options.lua.fields.remove("on_click", "close");
        if (options.lua.fields.get("on_click") instanceof Table clicks) {
            clicks.fields.values().removeAll(List.of("activate", "close"));
            if (clicks.isEmpty()) {
                options.lua.fields.remove("on_click");
            }
        }
        for (Map.Entry<String, String> button : Clicks.BUTTONS) {
            String key = button.getKey();
            Object action = options.peek(key);
            if ("close".equals(action) || ("activate".equals(action) && !key.equals("on-click"))) {
                options.leaveOut(key, "a workspace's only action here is to be activated by a left click");
            }
        }
    }

    static String tags(Options options) {
        options.lua.put("count", Math.clamp((long) options.number("num-tags", 9), 1, MAX_COUNT));
        options.lua.put("labels", Table.of(options.texts("tag-labels")).orNull());
        options.copyFlag("hide-vacant", "active_only", false);
        options.acceptIf("disable-click", false);
        return "workspaces";
    }

    private static void acceptTheUsual(Options options) {
        Stream.of("disable-click", "show-special", "special-visible-only", "move-to-monitor", "enable-bar-scroll")
                .forEach(key -> options.acceptIf(key, false));
        Stream.of("sort-by-name", "alphabetical_sort", "disable-auto-back-and-forth", "tooltip")
                .forEach(key -> options.acceptIf(key, false));
        Stream.of("sort-by-number", "sort-by-id", "numeric-first", "warp-on-scroll")
                .forEach(key -> options.acceptIf(key, true));
        options.acceptIf("sort-by", "default", "number", "id", "DEFAULT", "NUMBER", "ID");
        if (!options.has("show-special") || Boolean.FALSE.equals(options.peek("show-special"))) {
            options.accept("special-visible-only");
        } else {
            options.leaveOut("show-special", "special workspaces get no button; m.scratchpad counts their windows");
        }
    }

    private static void icons(Options options, String compositor, boolean used) {
        Options given = options.part("format-icons");
        Table icons = new Table();
        for (String key : given.keys()) {
            if (key.equals("special")) {
                given.leaveOut(key, "special workspaces get no button");
            } else if (key.equals("high-priority-named")) {
                given.texts(key)
                        .forEach(name -> Stream.of("focused", "urgent")
                                .forEach(state -> icons.put(name + "." + state, given.text(name))));
            } else if (key.equals("active") && !compositor.equals("sway")) {
                icons.put(compositor.equals("niri") ? "visible" : "focused", given.text(key));
            } else if (!icons.has(key)) {
                icons.put(key, given.text(key));
            } else {
                given.accept(key);
            }
        }
        options.lua.put("format_icons", icons.orNull());
        List<String> order = switch (compositor) {
            case "sway" ->
                given.has("high-priority-named")
                        ? List.of("urgent", "focused", "name")
                        : List.of("name", "urgent", "focused", "visible", "persistent");
            case "niri" -> List.of("urgent", "focused", "visible", "empty", "name");
            default -> List.of("urgent", "focused", "name", "visible", "empty", "persistent");
        };
        List<String> needed = order.stream()
                .filter(key -> key.equals("name") || icons.has(key))
                .toList();
        boolean asUsual = icons.has("default")
                && needed.getLast().equals("name")
                && List.of("urgent", "focused", "name").containsAll(needed);
        options.lua.put("icon_order", used && !asUsual ? Table.of(needed) : null);
    }

    /** The last rule that matches wins here, and in Waybar the one that says most. */
    private static void windows(Options options, boolean used) {
        Options given = options.part("window-rewrite");
        List<Table> rules = new ArrayList<>();
        for (String key : given.keys()) {
            String icon = given.text(key);
            Matcher parts = WINDOW_RULE.matcher(key);
            boolean plain = !parts.matches();
            Table rule = new Table()
                    .put("class_regex", plain ? key : parts.group(1))
                    .put("title_regex", plain ? null : parts.group(2));
            if (icon != null
                    && Pattern.compile("\\$\\d|\\{(title|class)}").matcher(icon).find()) {
                given.leaveOut(key, "a window's icon is a fixed text here");
            } else if (icon != null
                    && rule.fields.values().stream().allMatch(each -> Labels.isPattern(given, key, (String) each))) {
                rules.add(rule.put("icon", icon));
            }
        }
        rules.sort(
                Comparator.comparingInt(rule -> (rule.has("title_regex") ? 2 : 0) + (rule.has("class_regex") ? 1 : 0)));
        String fallback = options.text("window-rewrite-default", "?");
        options.lua.put("clients_rules", Table.of(rules).orNull());
        options.lua.put("clients_glyph_fallback", used && !fallback.isEmpty() ? fallback : null);
        options.lua.put("clients_separator", options.text("format-window-separator"));
    }

    /** Waybar lists outputs by workspace, or under Hyprland also a count or numbers by output. */
    private static @Nullable Object persistent(Options options) {
        Options given =
                options.part(options.has("persistent-workspaces") ? "persistent-workspaces" : "persistent_workspaces");
        Map<String, List<Object>> byOutput = new LinkedHashMap<>();
        List<Object> everywhere = new ArrayList<>();
        for (String key : given.keys()) {
            Node value = given.node(key);
            List<Node> items = value == null ? List.of() : value.items();
            if (value != null && value.value() instanceof Double count) {
                IntStream.rangeClosed(1, Math.min(count.intValue(), MAX_COUNT)).forEach(listOf(byOutput, key)::add);
            } else if (items.isEmpty()) {
                everywhere.add(workspace(key));
            }
            for (Node item : value != null && value.value() instanceof Double ? List.<Node>of() : items) {
                switch (item.value()) {
                    case Double number -> listOf(byOutput, key).add(number.intValue());
                    case String name
                    when key.equals("*") -> listOf(byOutput, key).add(workspace(name));
                    case String output when output.equals("*") -> everywhere.add(workspace(key));
                    case String output -> listOf(byOutput, output).add(workspace(key));
                    case null, default ->
                        given.leaveOut(item, Text.quote(key) + ": " + item.json(), "it must be an output or a number");
                }
            }
        }
        if (!everywhere.isEmpty()) {
            var _ = listOf(byOutput, "*");
        }
        Table table = new Table();
        byOutput.forEach((output, own) -> table.put(
                output,
                countOrList(Stream.concat(everywhere.stream(), own.stream())
                        .distinct()
                        .toList())));
        return table.fields.size() == 1 && table.has("*") ? table.fields.get("*") : table.orNull();
    }

    private static List<Object> listOf(Map<String, List<Object>> byOutput, String output) {
        return byOutput.computeIfAbsent(output, _ -> new ArrayList<>());
    }

    private static Object workspace(String name) {
        return name.matches("[1-9]\\d?") ? Integer.valueOf(name) : name;
    }

    private static Object countOrList(List<Object> workspaces) {
        boolean counts = workspaces.size() <= MAX_COUNT
                && IntStream.rangeClosed(1, workspaces.size()).allMatch(workspaces::contains);
        return counts ? Integer.valueOf(workspaces.size()) : Table.of(workspaces);
    }
}
