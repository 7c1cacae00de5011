package dev.livery.icons.internal.lookup;

import dev.livery.theme.Problem;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** What was wrong with the files of one reading of a theme, each listed once. */
final class Diagnostics implements Consumer<String> {
    private static final int MAX_LINES = 200;

    private final Set<String> lines = new LinkedHashSet<>();

    @Override
    public void accept(String message) {
        add("", message);
    }

    void add(Object file, String message) {
        add(file, 0, "", message);
    }

    synchronized void add(Object file, int line, String key, String message) {
        lines.add(
                lines.size() < MAX_LINES
                        ? new Problem(file.toString(), line, key, message).toString()
                        : "more than " + MAX_LINES + " problems; the rest are not listed");
    }

    synchronized List<String> lines() {
        return List.copyOf(lines);
    }
}
