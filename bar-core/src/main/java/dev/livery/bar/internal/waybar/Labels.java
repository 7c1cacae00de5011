package dev.livery.bar.internal.waybar;

import dev.livery.base.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/** The options that all of Waybar's modules of text have: formats, icons, states, tooltips and lengths. */
final class Labels {
    private static final int ONCE_SECONDS = 86_400;
    private static final Pattern CATCH_ALL = Pattern.compile("\\^?\\(?\\.[*+]\\)?\\$?");

    private Labels() {}

    /** {@code statuses} are the names, besides those of the states, that a {@code format-} may end in. */
    static void read(Options options, String usual, Formats formats, String... statuses) {
        Table lua = options.lua;
        Options given = options.part("states");
        Table states = new Table();
        given.keys().forEach(name -> states.put(name, given.number(name)));
        List<String> keys = new ArrayList<>(List.of(statuses));
        for (String state : states.fields.keySet()) {
            keys.add(state);
            for (String status : statuses) {
                keys.add(status + "-" + state);
            }
        }

        lua.put("format", formats.read(options, "format", usual));
        lua.put("format_alt", formats.read(options, "format-alt"));
        lua.put("format_states", byState(options, "format-", keys, formats));
        lua.put("format_icons", icons(options, "format-icons"));
        lua.put("states", states.orNull());
        lua.put("tooltip", formats.read(options, "tooltip-format"));
        lua.put("tooltip_states", byState(options, "tooltip-format-", keys, formats));
        if (!options.flag("tooltip", true)) {
            lua.put("tooltip", false);
            lua.fields.remove("tooltip_states");
        }
        layout(options);
        rewrite(options);
    }

    /** Waybar has no states but the user's, where a ready module has some of its own. */
    static void withoutUsualStates(Options options) {
        var _ = options.lua.table("states");
    }

    /** Reads the seconds between readings. With a {@code usual} of 0, the module's own hold unless the user has some. */
    static void interval(Options options, int usual) {
        options.acceptIf("interval", "once");
        Double seconds =
                "once".equals(options.peek("interval")) ? Double.valueOf(ONCE_SECONDS) : options.positive("interval");
        if (seconds != null && seconds < 1) {
            options.leaveOut("interval", "the shortest is a second");
        }
        if (seconds != null || usual > 0) {
            options.lua.put("interval", seconds == null ? usual : Math.max(1, seconds));
        }
    }

    /** Returns a text, a list from low to high, or a table of those; or null. */
    static @Nullable Object icons(Options options, String key) {
        Node node = options.node(key);
        if (node == null || node.value() instanceof String) {
            return node == null ? null : node.value();
        }
        if (!node.isObject()) {
            return Table.of(options.texts(key)).orNull();
        }
        Options byKey = options.part(key);
        Table icons = new Table();
        byKey.keys()
                .forEach(each -> icons.put(
                        each, byKey.peek(each) instanceof String ? byKey.text(each) : Table.of(byKey.texts(each))));
        return icons.orNull();
    }

    /** Returns whether a text is a regular expression, and reports it if not. */
    static boolean isPattern(Options options, String key, String pattern) {
        try {
            var _ = Pattern.compile(pattern);
            return true;
        } catch (PatternSyntaxException e) {
            options.leaveOut(key, "the pattern " + Text.quote(pattern), e.getDescription());
            return false;
        }
    }

    private static @Nullable Table byState(Options options, String prefix, List<String> keys, Formats formats) {
        Table table = new Table();
        for (String key : options.keys()) {
            if (key.startsWith(prefix) && keys.contains(key.substring(prefix.length()))) {
                table.put(key.substring(prefix.length()), formats.read(options, key));
            }
        }
        return table.orNull();
    }

    private static void layout(Options options) {
        Table lua = options.lua;
        lua.put("max_chars", options.positive("max-length"));
        lua.put("min_chars", options.positive("min-length"));
        Double align = options.number("align");
        lua.put("xalign", align == null ? null : Double.valueOf(Math.clamp(align, 0, 1)));
        String justify = options.word("justify", "left", "center", "right");
        lua.put("justify", justify.equals("left") ? null : justify);
        double rotate = options.number("rotate", 0);
        if (rotate == 90 || rotate == 180 || rotate == 270) {
            lua.put("rotate", rotate);
        } else if (rotate != 0) {
            options.leaveOut("rotate", "it must be 0, 90, 180 or 270");
        }
    }

    /** Waybar tries the patterns in the order of their text. Here the first match wins, so one that takes all comes last. */
    private static void rewrite(Options options) {
        Options rules = options.part("rewrite");
        Table pairs = new Table();
        rules.keys().stream()
                .map(pattern -> Map.entry(CATCH_ALL.matcher(pattern).matches(), pattern))
                .sorted(Map.Entry.<Boolean, String>comparingByKey().thenComparing(Map.Entry.comparingByValue()))
                .map(Map.Entry::getValue)
                .forEach(pattern -> {
                    String replacement = rules.text(pattern);
                    if (replacement != null && isPattern(rules, pattern, pattern)) {
                        pairs.items.add(Table.of(List.of(pattern, replacement)));
                    }
                });
        options.lua.put("rewrite", pairs.orNull());
    }
}
