package dev.livery.shell.text;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Columns of one line that have a style. What lies beyond the line is ignored. */
public final class StyledSpan {
    private final int start;
    private final int end;
    private final TextStyle style;

    private StyledSpan(int start, int end, TextStyle style) {
        this.start = start;
        this.end = end;
        this.style = style;
    }

    /** Takes columns as {@link String#substring(int, int)} does. */
    public static StyledSpan of(int start, int end, TextStyle style) {
        if (start < 0 || end < start) {
            throw new IllegalArgumentException("a span cannot run from " + start + " to " + end);
        }
        return new StyledSpan(start, end, Objects.requireNonNull(style, "style"));
    }

    public int start() {
        return start;
    }

    public int end() {
        return end;
    }

    public TextStyle style() {
        return style;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof StyledSpan that && start == that.start && end == that.end && style == that.style;
    }

    @Override
    public int hashCode() {
        return Objects.hash(start, end, style);
    }

    @Override
    public String toString() {
        return style + " " + start + "-" + end;
    }
}
