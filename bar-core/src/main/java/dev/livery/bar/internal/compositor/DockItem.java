package dev.livery.bar.internal.compositor;

import dev.livery.bar.internal.compositor.model.Scope;
import dev.livery.bar.internal.compositor.model.Toplevel;
import dev.livery.bar.internal.compositor.model.WindowAction;
import dev.livery.bar.internal.config.Action;
import dev.livery.bar.internal.config.Fields;
import dev.livery.bar.internal.format.Glob;
import dev.livery.bar.internal.format.Markup;
import dev.livery.bar.internal.format.Template;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/**
 * What one place in a dock shows.
 *
 * @param image what {@code image_map} gives the window, or empty
 */
public record DockItem(Toplevel window, String image, String text, List<String> classes) {
    public static List<DockItem> of(Fields spec, Scope scope) {
        List<DockItem> items = new ArrayList<>();
        for (Toplevel window : scope.windows().stream()
                .limit(spec.whole("max_items", 12, 1, 128))
                .toList()) {
            List<String> classes = Stream.of(
                            window.focused() ? "focused" : "",
                            window.urgent() ? "urgent" : "",
                            window.minimized() ? "minimized" : "")
                    .filter(name -> !name.isEmpty())
                    .toList();
            items.add(new DockItem(window, image(spec, window), text(spec, window, items.size() + 1), classes));
        }
        return items;
    }

    /** Returns what each button does. */
    public static Map<String, WindowAction> actions(Fields spec) {
        Map<String, WindowAction> actions = new HashMap<>(Map.of("left", WindowAction.ACTIVATE));
        spec.clicks().forEach((button, action) -> {
            if (action instanceof Action.Shell(String name) && !name.equals("none")) {
                actions.put(button, WindowAction.valueOf(name.toUpperCase(Locale.ROOT)));
            } else {
                actions.remove(button);
            }
        });
        return actions;
    }

    /** A Lua table has no order, so of the patterns that match, the one that spells out most wins. */
    private static String image(Fields spec, Toplevel window) {
        return spec.map("image_map").entrySet().stream()
                .filter(entry ->
                        Glob.matches(entry.getKey(), window.appId()) || Glob.matches(entry.getKey(), window.title()))
                .max(Comparator.comparing(
                        entry -> entry.getKey().replace("*", "").length()))
                .map(Map.Entry::getValue)
                .orElse("");
    }

    private static String text(Fields spec, Toplevel window, int index) {
        String state = window.focused() ? "focused" : "default";
        String text = Template.fill(
                Template.choose(spec.map("format_states"), state, spec.text("format", "")), name -> switch (name) {
                    case "label", "title" -> window.label();
                    case "class", "app_id" -> window.appId();
                    case "identifier" -> window.id();
                    case "index" -> Integer.toString(index);
                    case "state" -> state;
                    default -> "";
                });
        return text.isBlank() ? "" : Template.turned(Markup.plain(text), spec.number("angle", 0));
    }
}
