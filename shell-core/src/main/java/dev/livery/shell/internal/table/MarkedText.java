package dev.livery.shell.internal.table;

import dev.livery.shell.view.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;

/** One short line that a label can show, with marks that are in order, apart and within it. */
public record MarkedText(String text, List<Span> marks) {
    public static final MarkedText EMPTY = new MarkedText("", List.of());

    static final char LINE_BREAK = '\u21B5';

    private static final int MAX_LENGTH = 500;
    private static final int CONTEXT = 6;
    private static final String ELLIPSIS = "\u2026";

    /** Takes any text and any spans. Of a long text it keeps the start, or else the part with the first mark. */
    public static MarkedText of(String text, List<Span> spans) {
        MarkedText whole = new MarkedText(text, spans.isEmpty() ? List.of() : tidy(text, spans));
        if (text.length() > MAX_LENGTH) {
            int mark = whole.marks.isEmpty() ? 0 : whole.marks.getFirst().start();
            int from = Math.max(0, mark - MAX_LENGTH / 2);
            whole = whole.part(from, Math.min(text.length(), from + MAX_LENGTH));
        }
        return new MarkedText(oneLine(whole.text), whole.marks);
    }

    /** Drops as much of the start as keeps the first mark within the room that {@code fits} measures. */
    public MarkedText keptInView(Predicate<String> fits) {
        // An ellipsis can be wider than the last letters, so a text may fit where its start does not.
        if (marks.isEmpty() || fits.test(text)) {
            return this;
        }
        int end = boundary(text, Math.min(text.length(), marks.getFirst().end() + CONTEXT));
        int low = 0;
        int high = marks.getFirst().start();
        while (low < high) {
            // The start is tried first, since most marks are near it.
            int from = low == 0 ? 0 : (low + high) / 2;
            if (fits.test(part(from, end).text)) {
                high = from;
            } else {
                low = from + 1;
            }
        }
        return low == 0 ? this : part(low, text.length());
    }

    /** Returns whether a character can stand in one line as it is. */
    static boolean isPlain(int point) {
        return !Character.isISOControl(point)
                && point != '\u2028'
                && point != '\u2029'
                && (point < Character.MIN_SURROGATE || point > Character.MAX_SURROGATE);
    }

    private MarkedText part(int start, int end) {
        int from = boundary(text, start);
        int to = boundary(text, end);
        String before = from > 0 ? ELLIPSIS : "";
        int shift = before.length() - from;
        List<Span> kept = marks.stream()
                .filter(mark -> mark.end() > from && mark.start() < to)
                .map(mark -> Span.of(Math.max(mark.start(), from) + shift, Math.min(mark.end(), to) + shift))
                .toList();
        return new MarkedText(before + text.substring(from, to) + (to < text.length() ? ELLIPSIS : ""), kept);
    }

    private static List<Span> tidy(String text, List<Span> spans) {
        List<Span> marks = new ArrayList<>();
        for (Span span :
                spans.stream().sorted(Comparator.comparingInt(Span::start)).toList()) {
            int start = boundary(text, Math.min(span.start(), text.length()));
            int end = boundary(text, Math.min(span.end(), text.length()));
            if (!marks.isEmpty() && start <= marks.getLast().end()) {
                Span last = marks.removeLast();
                marks.add(Span.of(last.start(), Math.max(last.end(), end)));
            } else if (start < end) {
                marks.add(Span.of(start, end));
            }
        }
        return marks;
    }

    /** Moves an index out of the middle of a surrogate pair. */
    private static int boundary(String text, int index) {
        boolean splits = index > 0
                && index < text.length()
                && Character.isSurrogatePair(text.charAt(index - 1), text.charAt(index));
        return splits ? index - 1 : index;
    }

    /** Replaces one character by one, so that the marks stay where they are. */
    private static String oneLine(String text) {
        char[] line = null;
        int i = 0;
        while (i < text.length()) {
            int point = text.codePointAt(i);
            if (!isPlain(point)) {
                line = line == null ? text.toCharArray() : line;
                line[i] = switch (point) {
                    case '\t' -> ' ';
                    case '\r' -> text.startsWith("\n", i + 1) ? '\u200B' : LINE_BREAK;
                    case '\n', '\u0085', '\u2028', '\u2029' -> LINE_BREAK;
                    default -> '\uFFFD';
                };
            }
            i += Character.charCount(point);
        }
        return line == null ? text : new String(line);
    }
}
