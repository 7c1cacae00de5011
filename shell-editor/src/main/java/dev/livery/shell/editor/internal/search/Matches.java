package dev.livery.shell.editor.internal.search;

import dev.livery.shell.text.Lines;
import dev.livery.shell.text.Position;
import dev.livery.shell.text.Selection;
import dev.livery.shell.text.StyledSpan;
import dev.livery.shell.text.TextStyle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.LongStream;

/** Where a pattern matches in one version of a text, in order. */
final class Matches {
    static final Matches NONE = new Matches(Lines.EMPTY, new long[0], new long[0], false);
    static final int MAX_COUNT = 1_000_000;
    private static final int MAX_MARKED_AT_ONCE = 10_000;

    private final Lines lines;

    /** Positions, each a line above a column. */
    private final long[] starts;

    private final long[] ends;
    private final boolean cut;

    private Matches(Lines lines, long[] starts, long[] ends, boolean cut) {
        this.lines = lines;
        this.starts = starts;
        this.ends = ends;
        this.cut = cut;
    }

    static Matches find(Pattern pattern, Lines lines, int most) {
        Scan scan = new Scan(pattern, lines.text());
        LongStream.Builder starts = LongStream.builder();
        LongStream.Builder ends = LongStream.builder();
        int count = 0;
        while (scan.next() && ++count <= most) {
            starts.add(pack(scan.positionOf(scan.match().start())));
            ends.add(pack(scan.positionOf(scan.match().end())));
        }
        return new Matches(lines, starts.build().toArray(), ends.build().toArray(), count > most);
    }

    int size() {
        return starts.length;
    }

    /** Returns whether the text has more matches than were asked for. */
    boolean isCut() {
        return cut;
    }

    Selection get(int index) {
        return Selection.of(unpack(starts[index]), unpack(ends[index]));
    }

    /** Returns the first match that starts here or later, or {@link #size}. */
    int firstFrom(Position position) {
        int found = Arrays.binarySearch(starts, pack(position));
        return found >= 0 ? found : -found - 1;
    }

    /** Returns the match that is exactly this selection, or -1. */
    int indexOf(Selection selection) {
        int index = Arrays.binarySearch(starts, pack(selection.start()));
        return index >= 0 && ends[index] == pack(selection.end()) ? index : -1;
    }

    /** Marks the part of a line between two columns, unless that no longer reads as it did when it was searched. */
    List<StyledSpan> spans(int line, CharSequence text, int left, int right) {
        List<StyledSpan> spans = new ArrayList<>();
        if (line < lines.lineCount() && readAlike(lines.chars(line), text, left, right)) {
            int first = Math.max(0, firstFrom(Position.of(line, left)) - 1);
            for (int i = first; i < size() && spans.size() < MAX_MARKED_AT_ONCE; i++) {
                Position start = unpack(starts[i]);
                Position end = unpack(ends[i]);
                if (start.line() > line || (start.line() == line && start.column() > right)) {
                    break;
                }
                int from = start.line() < line ? 0 : start.column();
                int to = end.line() > line ? text.length() : end.column();
                if (end.line() >= line && from < to) {
                    spans.add(StyledSpan.of(from, to, TextStyle.MATCH));
                }
            }
        }
        return spans;
    }

    private static boolean readAlike(CharSequence then, CharSequence now, int left, int right) {
        int from = Math.min(left, now.length());
        int to = Math.min(right, now.length());
        return then.length() == now.length()
                && then.subSequence(from, to).toString().contentEquals(now.subSequence(from, to));
    }

    private static long pack(Position position) {
        return (long) position.line() << 32 | position.column();
    }

    private static Position unpack(long position) {
        return Position.of((int) (position >> 32), (int) position);
    }
}
