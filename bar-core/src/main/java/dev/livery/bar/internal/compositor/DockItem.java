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
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What one place in a dock shows.
 *
 * @param window for a pinned program that has none, a stand-in with an empty id
 * @param image what {@code image_map} gives the window, or empty
 */
public record DockItem(Toplevel window, @Nullable Pin pin, String image, String text, List<String> classes) {
    private static final String LAUNCH = "launch";

    public static List<DockItem> of(Fields spec, Scope scope) {
        return of(spec, scope, List.of());
    }

    /** The pinned programs come first, each as its windows if it has any. */
    public static List<DockItem> of(Fields spec, Scope scope, List<Pin> pins) {
        Map<Optional<Pin>, List<Toplevel>> windows = scope.windows().stream()
                .filter(window -> spec.list("hide").stream()
                        .noneMatch(
                                hidden -> Glob.matches(hidden, window.appId()) || Glob.matches(hidden, window.title())))
                .collect(Collectors.groupingBy(window -> pinOf(window, pins)));
        List<DockItem> items = new ArrayList<>();
        int room = spec.whole("max_items", 12, 1, 128);
        for (Pin pin : pins) {
            List<Toplevel> own = windows.getOrDefault(Optional.of(pin), List.of());
            Toplevel first = own.isEmpty()
                    ? new Toplevel("", pin.appIds().getFirst(), pin.name(), "", "", false, false, false)
                    : own.getFirst();
            items.add(item(spec, first, pin, items.size() + 1));
            for (int i = 1; i < own.size() && room > 0; i++, room--) {
                items.add(item(spec, own.get(i), pin, items.size() + 1));
            }
        }
        windows.getOrDefault(Optional.empty(), List.of()).stream()
                .limit(room)
                .forEach(window -> items.add(item(spec, window, null, items.size() + 1)));
        return items;
    }

    public boolean isRunning() {
        return !classes.contains("not-running");
    }

    /** Returns what each button does to a window. */
    public static Map<String, WindowAction> actions(Fields spec) {
        Map<String, WindowAction> actions = new HashMap<>(Map.of("left", WindowAction.ACTIVATE));
        spec.clicks().forEach((button, action) -> {
            if (action instanceof Action.Shell(String name) && !name.equals("none") && !name.equals(LAUNCH)) {
                actions.put(button, WindowAction.valueOf(name.toUpperCase(Locale.ROOT)));
            } else {
                actions.remove(button);
            }
        });
        return actions;
    }

    /** Returns the buttons that start a program even while it runs. */
    public static Set<String> launchButtons(Fields spec) {
        Set<String> buttons = new HashSet<>(spec.has("pinned") ? Set.of("middle") : Set.of());
        spec.clicks().forEach((button, action) -> {
            if (action.equals(new Action.Shell(LAUNCH))) {
                buttons.add(button);
            } else {
                buttons.remove(button);
            }
        });
        return buttons;
    }

    private static Optional<Pin> pinOf(Toplevel window, List<Pin> pins) {
        String appId = window.appId().toLowerCase(Locale.ROOT);
        return pins.stream()
                .filter(pin -> pin.appIds().contains(appId))
                .min(Comparator.comparingInt(pin -> pin.appIds().indexOf(appId)));
    }

    private static DockItem item(Fields spec, Toplevel window, @Nullable Pin pin, int index) {
        boolean running = pin == null || !window.id().isEmpty();
        List<String> classes = Stream.of(
                        window.focused() ? "focused" : "",
                        window.urgent() ? "urgent" : "",
                        window.minimized() ? "minimized" : "",
                        pin != null ? "pinned" : "",
                        running ? "" : "not-running")
                .filter(name -> !name.isEmpty())
                .toList();
        return new DockItem(window, pin, image(spec, window), running ? text(spec, window, index) : "", classes);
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
