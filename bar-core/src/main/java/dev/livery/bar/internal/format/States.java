package dev.livery.bar.internal.format;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** What a signal's value means to {@code visible_bind} and {@code class_bind}. */
public final class States {
    private static final Set<String> FALSE = Set.of("", "0", "false", "off", "no", "hidden");
    private static final int MAX_CLASS_LENGTH = 200;
    private static final int MAX_CLASSES = 32;

    private States() {}

    public static boolean isTrue(String value) {
        return !FALSE.contains(value.strip().toLowerCase(Locale.ROOT));
    }

    /** Returns the first words of a value that GTK takes as names of style classes. */
    public static List<String> styleClasses(String value) {
        return Arrays.stream(Markup.plain(value)
                        .replace('\n', ' ')
                        .replace('\t', ' ')
                        .split(" ", -1))
                .filter(name -> !name.isEmpty() && !name.startsWith("."))
                .limit(MAX_CLASSES)
                .toList();
    }

    /** Returns the style class for a value, or empty if it has none. */
    public static String styleClass(String value) {
        StringBuilder name = new StringBuilder();
        value.strip()
                .toLowerCase(Locale.ROOT)
                .codePoints()
                .limit(MAX_CLASS_LENGTH)
                .forEach(character -> {
                    boolean kept = character < 128 && (Character.isLetterOrDigit(character) || character == '_');
                    if (kept || !name.isEmpty()) {
                        name.append(kept ? (char) character : '-');
                    }
                });
        while (!name.isEmpty() && name.charAt(name.length() - 1) == '-') {
            name.setLength(name.length() - 1);
        }
        return name.isEmpty() ? "" : "state-" + name;
    }
}
