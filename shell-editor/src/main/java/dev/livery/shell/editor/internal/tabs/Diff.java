package dev.livery.shell.editor.internal.tabs;

import com.github.difflib.algorithm.myers.MyersDiff;
import dev.livery.shell.text.Lines;
import dev.livery.shell.text.StyledSpan;
import dev.livery.shell.text.TextStyle;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Describes how two texts differ, in the unified format, at a cost that is bounded however much they do. */
final class Diff {
    private static final int CONTEXT = 2;
    /** Myers's algorithm takes the square of the number of changes, so it gets this many lines of each text at a time. */
    private static final int WINDOW = 600;

    private static final int MAX_LINES = 2000;
    private static final int MAX_LINE_LENGTH = 1000;

    private final Lines from;
    private final Lines to;
    private final List<String> out = new ArrayList<>();
    /** How many lines of {@code from} have been shown or passed over. */
    private int shown;

    /** Lines of {@code from} that give way to lines of {@code to}. The ends are exclusive. */
    private record Hunk(int fromStart, int fromEnd, int toStart, int toEnd) {}

    private Diff(Lines from, Lines to) {
        this.from = from;
        this.to = to;
    }

    /** Returns lines that begin with a minus for {@code from} and a plus for {@code to}; none if they are the same. */
    static List<String> between(Lines from, Lines to) {
        return new Diff(from, to).describe();
    }

    /** Returns the colour of one line of a description. */
    static List<StyledSpan> spans(String line) {
        return switch (line.isEmpty() ? ' ' : line.charAt(0)) {
            case '-' -> List.of(StyledSpan.of(0, line.length(), TextStyle.REMOVED));
            case '+' -> List.of(StyledSpan.of(0, line.length(), TextStyle.ADDED));
            case '@' -> List.of(StyledSpan.of(0, line.length(), TextStyle.COMMENT));
            default -> List.of();
        };
    }

    private List<String> describe() {
        Hunk rest = trimmed(new Hunk(0, from.lineCount(), 0, to.lineCount()));
        while (rest.fromStart() < rest.fromEnd() || rest.toStart() < rest.toEnd()) {
            for (Hunk hunk : firstHunks(rest)) {
                if (out.size() >= MAX_LINES) {
                    out.add("\u2026 the rest is not shown");
                    return out;
                }
                show(hunk);
                rest = new Hunk(hunk.fromEnd(), rest.fromEnd(), hunk.toEnd(), rest.toEnd());
            }
            rest = trimmed(rest);
        }
        if (!out.isEmpty()) {
            showContext(Math.min(shown + CONTEXT, from.lineCount()));
        }
        return out;
    }

    /** Leaves out the lines that agree at either end. */
    private Hunk trimmed(Hunk hunk) {
        int length = Math.min(hunk.fromEnd() - hunk.fromStart(), hunk.toEnd() - hunk.toStart());
        int head = 0;
        while (head < length && same(hunk.fromStart() + head, hunk.toStart() + head)) {
            head++;
        }
        int tail = 0;
        while (head + tail < length && same(hunk.fromEnd() - 1 - tail, hunk.toEnd() - 1 - tail)) {
            tail++;
        }
        return new Hunk(hunk.fromStart() + head, hunk.fromEnd() - tail, hunk.toStart() + head, hunk.toEnd() - tail);
    }

    /** Returns the first changes in a range whose first lines differ, or the range if nothing near its start agrees. */
    private List<Hunk> firstHunks(Hunk range) {
        int a = range.fromStart();
        int b = range.toStart();
        List<String> left = window(from, a, range.fromEnd());
        List<String> right = window(to, b, range.toEnd());
        boolean whole = left.size() < WINDOW && right.size() < WINDOW;
        List<Hunk> hunks = new ArrayList<>();
        for (var change : new MyersDiff<String>().computeDiff(left, right, null)) {
            // A change near the window's end may come only of the cut, so the next window decides.
            boolean cut = change.endOriginal == left.size() && change.endRevised == right.size();
            if (whole || (!cut && Math.max(change.startOriginal, change.startRevised) < WINDOW / 2)) {
                hunks.add(new Hunk(
                        a + change.startOriginal,
                        a + change.endOriginal,
                        b + change.startRevised,
                        b + change.endRevised));
            }
        }
        hunks.sort(Comparator.comparingInt(Hunk::fromStart));
        return hunks.isEmpty() ? List.of(range) : hunks;
    }

    private static List<String> window(Lines text, int start, int end) {
        return IntStream.range(start, Math.min(end, start + WINDOW))
                .mapToObj(text::line)
                .toList();
    }

    private void show(Hunk hunk) {
        if (!out.isEmpty()) {
            showContext(Math.min(shown + CONTEXT, hunk.fromStart()));
        }
        int first = Math.max(shown, hunk.fromStart() - CONTEXT);
        if (first > shown || out.isEmpty()) {
            out.add("@@ line " + (hunk.toStart() - (hunk.fromStart() - first) + 1) + " @@");
        }
        shown = first;
        showContext(hunk.fromStart());
        addAll('-', from, hunk.fromStart(), hunk.fromEnd());
        addAll('+', to, hunk.toStart(), hunk.toEnd());
        shown = hunk.fromEnd();
    }

    private void showContext(int end) {
        for (; shown < end; shown++) {
            add(' ', from.line(shown));
        }
    }

    private boolean same(int a, int b) {
        return from.line(a).equals(to.line(b));
    }

    private void addAll(char sign, Lines text, int start, int end) {
        int stop = Math.min(end, start + MAX_LINES / 2);
        IntStream.range(start, stop).forEach(line -> add(sign, text.line(line)));
        if (stop < end) {
            add(sign, "\u2026 and " + (end - stop) + " more lines");
        }
    }

    private void add(char sign, String line) {
        out.add(sign + " " + (line.length() > MAX_LINE_LENGTH ? line.substring(0, MAX_LINE_LENGTH) + "\u2026" : line));
    }
}
