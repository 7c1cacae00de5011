package dev.livery.shell.view;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A marked part of a text, such as a search match. What lies beyond the text is ignored. */
public final class Span {
    private static final int MAX_MATCHES = 100;

    private final int start;
    private final int end;

    private Span(int start, int end) {
        this.start = start;
        this.end = end;
    }

    /** Takes indexes as {@link String#substring(int, int)} does. */
    public static Span of(int start, int end) {
        if (start < 0 || end < start) {
            throw new IllegalArgumentException("a span cannot run from " + start + " to " + end);
        }
        return new Span(start, end);
    }

    /** Returns the first 100 places where a text holds {@code sought}, in any letter case; none if that is empty. */
    public static List<Span> find(String text, String sought) {
        List<Span> found = new ArrayList<>();
        int at = 0;
        while (!sought.isEmpty() && at + sought.length() <= text.length() && found.size() < MAX_MATCHES) {
            if (text.regionMatches(true, at, sought, 0, sought.length())) {
                found.add(new Span(at, at + sought.length()));
                at += sought.length();
            } else {
                at++;
            }
        }
        return found;
    }

    public int start() {
        return start;
    }

    public int end() {
        return end;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Span that && start == that.start && end == that.end;
    }

    @Override
    public int hashCode() {
        return 31 * start + end;
    }

    @Override
    public String toString() {
        return start + ".." + end;
    }
}
