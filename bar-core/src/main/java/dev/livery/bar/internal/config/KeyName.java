package dev.livery.bar.internal.config;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The one spelling of a key with its modifiers, such as {@code ctrl+shift+page_up}. */
public final class KeyName {
    private static final List<String> MODIFIERS = List.of("ctrl", "alt", "shift", "super");
    private static final List<String> KEYS = Stream.concat(
                    Stream.of(
                            "up down left right home end page_up page_down tab return escape space backspace delete insert menu"
                                    .split(" ", -1)),
                    IntStream.rangeClosed(1, 24).mapToObj(number -> "f" + number))
            .toList();
    private static final Map<String, String> ALIASES = Map.of(
            "control", "ctrl",
            "enter", "return",
            "esc", "escape",
            "pageup", "page_up",
            "pagedown", "page_down",
            "prior", "page_up",
            "next", "page_down",
            "iso_left_tab", "tab",
            " ", "space");

    private KeyName() {}

    /** Reads what a configuration wrote, in any case and order. Returns null if it is no key. */
    static @Nullable String parse(String written) {
        List<String> words = words(written);
        String key = words.removeLast();
        return isKey(key) && MODIFIERS.containsAll(words) ? of(words, key) : null;
    }

    /** Returns the end of a message about a key that {@link #parse} refuses. */
    static String hint(String written) {
        List<String> words = words(written);
        String key = words.removeLast();
        words.removeAll(MODIFIERS);
        return words.isEmpty() ? Suggestion.of(key, KEYS) : "; the modifiers are " + String.join(", ", MODIFIERS);
    }

    /** Spells a key that was pressed, given as a character or by its name in X11's list. */
    public static String of(Collection<String> modifiers, String key) {
        String name = plain(key);
        // Shift is how a sign is typed, on some layouts and not on others.
        boolean sign = isCharacter(name) && !Character.isLetter(name.codePointAt(0));
        StringBuilder spelled = new StringBuilder();
        for (String modifier : MODIFIERS) {
            if (modifiers.contains(modifier) && !(sign && modifier.equals("shift"))) {
                spelled.append(modifier).append('+');
            }
        }
        return spelled + name;
    }

    /** The last word may be the plus sign itself. */
    private static List<String> words(String written) {
        return new ArrayList<>(
                Stream.of(written.split("(?<=[^+])\\+", -1)).map(KeyName::plain).toList());
    }

    private static String plain(String word) {
        String lower = (word.isBlank() ? word : word.strip()).toLowerCase(Locale.ROOT);
        String name = lower.startsWith("kp_") ? lower.substring(3) : lower;
        return ALIASES.getOrDefault(name, name);
    }

    private static boolean isKey(String name) {
        return isCharacter(name) || KEYS.contains(name) || name.startsWith("xf86");
    }

    private static boolean isCharacter(String name) {
        return name.codePointCount(0, name.length()) == 1;
    }
}
