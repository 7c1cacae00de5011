package dev.livery.shell.internal.editor.text;

import dev.livery.shell.internal.frontend.TextModel.Span;
import dev.livery.shell.internal.frontend.TextStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Describes how two texts differ, in the unified format, at a cost that is bounded however much they do. */
public final class Difference {
    private static final int CONTEXT = 2;
    private static final int FARTHEST = 300;
    private static final int MAX_LINES = 2000;
    private static final int MAX_LINE_LENGTH = 1000;

    private final Lines from;
    private final Lines to;
    private final List<String> out = new ArrayList<>();
    private int shown;

    private record Pair(int from, int to) {}

    private Difference(Lines from, Lines to) {
        this.from = from;
        this.to = to;
    }

    /** Returns lines that begin with a minus for {@code from} and a plus for {@code to}; none if they are the same. */
    public static List<String> between(Lines from, Lines to) {
        return new Difference(from, to).describe();
    }

    /** Returns the colour of one line of a description. */
    public static List<Span> spans(String line) {
        return switch (line.isEmpty() ? ' ' : line.charAt(0)) {
            case '-' -> List.of(new Span(0, line.length(), TextStyle.REMOVED));
            case '+' -> List.of(new Span(0, line.length(), TextStyle.ADDED));
            case '@' -> List.of(new Span(0, line.length(), TextStyle.COMMENT));
            default -> List.of();
        };
    }

    private List<String> describe() {
        int a = 0;
        int b = 0;
        int trailing = 0;
        while (a < from.lineCount() || b < to.lineCount()) {
            if (out.size() >= MAX_LINES) {
                out.add("\u2026 the rest is not shown");
                break;
            }
            if (same(a, b)) {
                if (trailing > 0) {
                    trailing--;
                    add(' ', from.line(a));
                    shown = a + 1;
                }
                a++;
                b++;
                continue;
            }
            int first = Math.max(shown, a - CONTEXT);
            if (first > shown || out.isEmpty()) {
                out.add("@@ line " + (b - (a - first) + 1) + " @@");
            }
            IntStream.range(first, a).forEach(line -> add(' ', from.line(line)));
            Pair next = nextAgreement(a, b);
            addAll('-', from, a, next.from());
            addAll('+', to, b, next.to());
            a = next.from();
            b = next.to();
            shown = a;
            trailing = CONTEXT;
        }
        return out;
    }

    /** Finds the nearest pair of lines, one of each text, that are the same and not blank. */
    private Pair nextAgreement(int a, int b) {
        int left = from.lineCount() - a + to.lineCount() - b;
        for (int distance = 1; distance < Math.min(FARTHEST, left); distance++) {
            for (int skipped = 0; skipped <= distance; skipped++) {
                int i = a + skipped;
                int j = b + distance - skipped;
                boolean last = i == from.lineCount() - 1 && j == to.lineCount() - 1;
                if (same(i, j) && (last || !from.line(i).isBlank() || same(i + 1, j + 1))) {
                    return new Pair(i, j);
                }
            }
        }
        // A long insertion or removal: the texts agree again where their common end begins.
        int i = from.lineCount();
        int j = to.lineCount();
        while (i > a && j > b && same(i - 1, j - 1)) {
            i--;
            j--;
        }
        return new Pair(i, j);
    }

    private boolean same(int a, int b) {
        return a < from.lineCount() && b < to.lineCount() && from.line(a).equals(to.line(b));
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
