package dev.livery.bar.internal.tray;

import dev.livery.dbus.Variant;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** Turns one reading of GIO's menus and actions into the DBusMenu layout that {@link MenuReader} takes. */
final class GioLayout {
    static final String SECTION = ":section";
    static final String SUBMENU = ":submenu";
    /** Menus can link to themselves. The reader's own limits are lower, so that it tells what was left out. */
    private static final int MAX_NESTING = 4 * MenuReader.MAX_DEPTH;

    private static final List<?> SEPARATOR = entry(0, Map.of("type", "separator"), List.of());

    /** @param target the one argument, or none */
    record Action(String name, List<Variant> target) {}

    private final Map<List<?>, List<?>> menus;
    private final Properties actions;
    private final ToIntFunction<Object> ids;
    private int room = 4 * MenuReader.MAX_ENTRIES;

    /** Takes each menu's lines by its group and number. {@code ids} is given a line's {@link Action} if it has one. */
    GioLayout(Map<List<?>, List<?>> menus, Properties actions, ToIntFunction<Object> ids) {
        this.menus = menus;
        this.actions = actions;
        this.ids = ids;
    }

    List<?> root() {
        return entry(0, Map.of(), lines(List.of(0L, 0L), 0));
    }

    private List<List<?>> lines(List<?> link, int nesting) {
        List<List<?>> lines = new ArrayList<>();
        for (Object sent : menus.getOrDefault(link, List.of())) {
            if (nesting > MAX_NESTING || lines.size() > MenuReader.MAX_LINES || room-- <= 0) {
                break;
            }
            Properties line = Properties.of(sent);
            if (line.get(SECTION) instanceof List<?> section) {
                lines.add(SEPARATOR);
                if (!line.text("label").isEmpty()) {
                    lines.add(entry(
                            ids.applyAsInt(section), Map.of("label", line.text("label"), "enabled", false), List.of()));
                }
                lines.addAll(lines(section, nesting + 1));
                lines.add(SEPARATOR);
            } else {
                lines.add(line(line, nesting));
            }
        }
        return lines;
    }

    private List<?> line(Properties line, int nesting) {
        String written = line.text("action");
        // The prefix, as in indicator.quit, is the name that the program expects a menu to give its group of actions.
        String name = actions.get(written) != null ? written : written.substring(written.indexOf('.') + 1);
        List<?> described = Properties.asList(actions.get(name));
        boolean enabled = Properties.at(described, 0) instanceof Boolean on && on;
        Map<String, Object> properties = new HashMap<>();
        properties.put("label", line.text("label"));
        properties.put(
                "visible",
                switch (line.text("hidden-when")) {
                    case "action-missing" -> !described.isEmpty();
                    case "action-disabled" -> enabled;
                    default -> true;
                });
        addIcon(line.get("icon"), properties);
        if (line.get(SUBMENU) instanceof List<?> submenu) {
            properties.put("enabled", enabled || described.isEmpty());
            properties.put("children-display", "submenu");
            return entry(ids.applyAsInt(submenu), properties, lines(submenu, nesting + 1));
        }
        properties.put("enabled", enabled);
        Object state = Properties.at(Properties.asList(Properties.at(described, 2)), 0);
        List<Variant> target = line.values().get("target") instanceof Variant given ? List.of(given) : List.of();
        if (state != null && !target.isEmpty()) {
            properties.put("toggle-type", "radio");
            properties.put("toggle-state", Objects.deepEquals(state, line.get("target")));
        } else if (state instanceof Boolean) {
            properties.put("toggle-type", "checkmark");
            properties.put("toggle-state", state);
        }
        return entry(ids.applyAsInt(new Action(name, target)), properties, List.of());
    }

    /** A serialised icon is its kind and a value. A plain text is a name or a file. */
    private static void addIcon(@Nullable Object icon, Map<String, Object> properties) {
        Object value = icon instanceof List<?> parts ? Properties.at(parts, 1) : icon;
        if (value instanceof byte[] picture) {
            properties.put("icon-data", picture);
            return;
        }
        String name = Properties.asText(value instanceof List<?> names ? Properties.at(names, 0) : value);
        properties.put("icon-name", name.startsWith("file:") ? pathOf(name) : name);
    }

    private static String pathOf(String uri) {
        try {
            return Objects.requireNonNullElse(new URI(uri).getPath(), "");
        } catch (URISyntaxException _) {
            return "";
        }
    }

    private static List<?> entry(int id, Map<String, ?> properties, List<List<?>> children) {
        return List.of((long) id, properties, children);
    }
}
