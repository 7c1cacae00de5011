package dev.livery.shell.internal.text;

import dev.livery.shell.text.StyledSpan;
import java.util.ArrayList;
import java.util.List;

/** The styles of a long line's rows. The line is asked once for all the rows in sight, and not for each. */
final class RowSpans {
    private static final int COLUMNS_AT_ONCE = 8192;

    private final TextBuffer buffer;
    private List<StyledSpan> kept = List.of();
    private int keptLine = -1;
    private int keptFrom;
    private int keptTo;

    RowSpans(TextBuffer buffer) {
        this.buffer = buffer;
    }

    /** Returns the styles between two columns, counted from the first of them. */
    List<StyledSpan> between(int line, int from, int to) {
        if (line != keptLine || from < keptFrom || to > keptTo) {
            int end = Math.max(to, from + COLUMNS_AT_ONCE);
            kept = clipped(buffer.spans(line, from, end), from, end, 0);
            keptLine = line;
            keptFrom = from;
            keptTo = end;
        }
        return clipped(kept, from, to, from);
    }

    void forget() {
        keptLine = -1;
    }

    private static List<StyledSpan> clipped(List<StyledSpan> spans, int from, int to, int origin) {
        List<StyledSpan> clipped = new ArrayList<>();
        for (StyledSpan span : spans) {
            if (span.start() < to && span.end() > from) {
                clipped.add(StyledSpan.of(
                        Math.max(span.start(), from) - origin, Math.min(span.end(), to) - origin, span.style()));
            }
        }
        return clipped;
    }
}
