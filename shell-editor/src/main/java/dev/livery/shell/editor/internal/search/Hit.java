package dev.livery.shell.editor.internal.search;

import dev.livery.shell.text.Selection;
import dev.livery.shell.view.Span;
import java.util.List;

/**
 * A match, and enough of its line to know it by. Each text is shortened for showing.
 *
 * @param replacement what would take its place, in a preview
 */
record Hit(Selection place, String before, String matched, String after, String replacement) {
    private static final int MAX_BEFORE = 80;
    private static final int MAX_LENGTH = 160;
    private static final String ELLIPSIS = "\u2026";

    /** Takes the match's offsets in the whole text. */
    static Hit at(Selection place, String text, int start, int end, String replacement) {
        int lineStart = start - place.start().column();
        int from = whole(text, Math.max(lineStart, start - MAX_BEFORE));
        boolean cut =
                !text.substring(Math.max(lineStart, from - MAX_LENGTH), from).isBlank();
        String rest = piece(text, end, text.length());
        int lineEnd = rest.indexOf('\n');
        return new Hit(
                place,
                (cut ? ELLIPSIS : "") + text.substring(from, start).stripLeading(),
                piece(text, start, end),
                (lineEnd < 0 ? rest : rest.substring(0, lineEnd)).stripTrailing(),
                piece(replacement, 0, replacement.length()));
    }

    /** Returns the line's number as the editor shows it. */
    String line() {
        return Integer.toString(place.start().line() + 1);
    }

    /** Returns the line with {@code middle} in the match's place. */
    String around(String middle) {
        return before + middle + after;
    }

    List<Span> marks(String middle) {
        return List.of(Span.of(before.length(), before.length() + middle.length()));
    }

    private static String piece(String text, int start, int end) {
        return end - start <= MAX_LENGTH
                ? text.substring(start, end)
                : text.substring(start, whole(text, start + MAX_LENGTH)) + ELLIPSIS;
    }

    private static int whole(String text, int index) {
        boolean splits = index > 0
                && index < text.length()
                && Character.isSurrogatePair(text.charAt(index - 1), text.charAt(index));
        return splits ? index - 1 : index;
    }
}
