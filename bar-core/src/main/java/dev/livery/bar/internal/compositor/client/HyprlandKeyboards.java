package dev.livery.bar.internal.compositor.client;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The layout that the user types in. Hyprland announces that of every keyboard, also of a headset's buttons and of a
 * program that only sends a key.
 */
final class HyprlandKeyboards {
    private static final int MAX_ANNOUNCED = 32;
    private static final String VIRTUAL = "hl-virtual-keyboard";
    /** What it says of a keymap whose layout has no name, or that has no layout. */
    private static final Set<String> UNNAMED = Set.of("", "error", "none");

    /** Each is a keyboard's name, a comma and a layout. The newest is first. */
    private final Deque<String> announced = new ArrayDeque<>();

    private String layout = "";

    void announce(String event) {
        announced.addFirst(event);
        if (announced.size() > MAX_ANNOUNCED) {
            announced.removeLast();
        }
    }

    boolean hasNews() {
        return !announced.isEmpty();
    }

    /** Weighs what was announced against the reply to {@code devices}. */
    void update(Json devices) {
        List<Json> real = devices.get("keyboards").items().stream()
                .filter(keyboard -> !keyboard.text("name").startsWith(VIRTUAL))
                .toList();
        Json main = real.stream()
                .filter(keyboard -> keyboard.flag("main"))
                .findFirst()
                .orElse(Json.ABSENT);
        // While an input method's keyboard is the main one, any real one may be meant.
        String prefix = main.has("name") ? main.text("name") + "," : "";
        layout = Stream.of(
                        announced.stream()
                                .filter(event -> event.startsWith(prefix) && !event.startsWith(VIRTUAL))
                                .map(event -> event.substring(Math.max(prefix.length(), event.indexOf(',') + 1))),
                        Stream.of(main.text("active_keymap"), layout),
                        real.stream().map(keyboard -> keyboard.text("active_keymap")))
                .flatMap(names -> names)
                .filter(name -> !UNNAMED.contains(name))
                .findFirst()
                .orElse("");
        announced.clear();
    }

    String layout() {
        return layout;
    }
}
