package dev.livery.theme.dialog;

import dev.livery.base.Text;
import java.util.List;
import java.util.Locale;

/** One of a file dialog's choices of files to list. {@link FileRequest#withFilter} makes it. */
public final class NameFilter {
    private final String label;
    /** Each starts with its dot. The empty one matches every name. */
    private final List<String> endings;

    NameFilter(String label, List<String> endings) {
        if (label.isBlank() || label.indexOf('\0') >= 0 || endings.isEmpty()) {
            throw new IllegalArgumentException("a filter needs a label and an ending: " + Text.excerpt(label));
        }
        this.label = label;
        this.endings = endings.stream().map(NameFilter::ending).distinct().toList();
    }

    private static String ending(String given) {
        if (given.equals("*") || given.equals("*.*")) {
            return "";
        }
        String bare = given.replaceFirst("^\\*?\\.", "");
        if (!bare.matches("[^*?\\[\\]/\\\\;,\\s\\x00]+")) {
            throw new IllegalArgumentException(Text.excerpt(given) + " is not one ending, such as png or tar.gz");
        }
        return "." + bare.toLowerCase(Locale.ROOT);
    }

    public String label() {
        return label;
    }

    /** Tells whether a file of this name is listed. */
    public boolean accepts(String fileName) {
        return endings.stream().anyMatch(fileName.toLowerCase(Locale.ROOT)::endsWith);
    }

    /** Returns patterns such as {@code *.png}, for a dialog that ignores case. */
    public List<String> patterns() {
        return endings.stream().map(ending -> "*" + ending).toList();
    }

    /** Returns patterns such as {@code *.[pP][nN][gG]}, for a dialog that does not ignore case. */
    public List<String> patternsInAnyCase() {
        return patterns().stream().map(NameFilter::inAnyCase).toList();
    }

    private static String inAnyCase(String pattern) {
        StringBuilder both = new StringBuilder();
        pattern.codePoints().forEach(lower -> {
            int upper = Character.toUpperCase(lower);
            if (upper == lower) {
                both.appendCodePoint(lower);
            } else {
                both.append('[').appendCodePoint(lower).appendCodePoint(upper).append(']');
            }
        });
        return both.toString();
    }
}
