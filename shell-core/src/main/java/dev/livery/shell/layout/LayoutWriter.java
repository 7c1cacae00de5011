package dev.livery.shell.layout;

import dev.livery.shell.internal.json.FormatVersions;
import dev.livery.shell.internal.json.Json;
import dev.livery.shell.layout.LayoutNode.Group;
import dev.livery.shell.layout.LayoutNode.Split;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Writes the stored form. Fields at their defaults are left out. */
final class LayoutWriter {
    private final Map<String, @Nullable Object> fields = new LinkedHashMap<>();

    private LayoutWriter() {}

    static String write(MutableLayout layout) {
        return Json.write(new LayoutWriter()
                .put("version", FormatVersions.LAYOUT)
                .put("focused", layout.focused)
                .put("opens_in", layout.opensIn)
                .put("maximized", layout.maximized, "")
                .put("left", panel(layout.panel(Region.LEFT)))
                .put("right", panel(layout.panel(Region.RIGHT)))
                .put("bottom", panel(layout.panel(Region.BOTTOM)))
                .put("windows", each(layout.windows, window -> window(window, layout.homes)))
                .put("closed", each(layout.closed, LayoutWriter::closed), List.of())
                .and(layout.unknown));
    }

    private static Object panel(Panel panel) {
        return new LayoutWriter()
                .put("collapsed", panel.collapsed(), false)
                .put("sizes", each(panel.choices, LayoutWriter::choice), List.of())
                .put("group", node(panel.group(), Map.of()))
                .and(panel.unknown);
    }

    private static Object choice(Panel.Choice choice) {
        return new LayoutWriter()
                .put("size", choice.size())
                .put("extent", choice.extent())
                .and(choice.unknown());
    }

    private static Object window(Window window, Map<String, String> homes) {
        Bounds bounds = window.bounds();
        return new LayoutWriter()
                .put("id", window.id())
                .put("x", bounds.x(), Double.NaN)
                .put("y", bounds.y(), Double.NaN)
                .put("width", bounds.width())
                .put("height", bounds.height())
                .put("maximized", bounds.maximized(), false)
                .put("root", node(window.root(), homes))
                .and(window.unknown);
    }

    private static Object node(LayoutNode node, Map<String, String> homes) {
        LayoutWriter out = new LayoutWriter().put("id", node.id());
        if (node instanceof Split split) {
            return out.put("axis", split.axis().name().toLowerCase(Locale.ROOT))
                    .put("shares", split.shares())
                    .put("children", each(split.children(), child -> node(child, homes)))
                    .and(split.unknown);
        }
        Group group = (Group) node;
        return out.put("recent", group.recent, List.of())
                .put("show_strip", group.showStrip(), true)
                .put("surface", group.surface(), "")
                .put("header", group.header(), "")
                .put("strip", group.strip(), "")
                .put("text", group.text(), "")
                .put("tabs", each(group.tabs(), tab -> tab(tab, homes.getOrDefault(tab.id(), ""))))
                .and(group.unknown);
    }

    private static Object tab(Tab tab, String home) {
        return new LayoutWriter()
                .put("id", tab.id())
                .put("view", tab.view())
                .put("title", tab.title())
                .put("key", tab.key(), "")
                .put("state", tab.state(), "")
                .put("pinned", tab.pinned(), false)
                .put("closable", tab.closable(), true)
                .put("text", tab.textAppearance(), "")
                .put("home", home, "")
                .and(tab.unknown);
    }

    private static Object closed(Closed closed) {
        return new LayoutWriter()
                .put("group", closed.groupId())
                .put("index", closed.index())
                .put("tab", tab(closed.tab(), ""))
                .and(closed.unknown());
    }

    private static <T> List<Object> each(List<T> items, Function<T, Object> write) {
        return items.stream().map(write).toList();
    }

    private LayoutWriter put(String key, Object value) {
        fields.put(key, value);
        return this;
    }

    private LayoutWriter put(String key, Object value, Object usual) {
        return value.equals(usual) ? this : put(key, value);
    }

    private Map<String, ?> and(Map<String, ?> unknown) {
        unknown.forEach(fields::putIfAbsent);
        return fields;
    }
}
