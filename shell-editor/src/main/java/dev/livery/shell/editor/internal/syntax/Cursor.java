package dev.livery.shell.editor.internal.syntax;

import dev.livery.shell.text.StyledSpan;
import dev.livery.shell.text.TextStyle;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A place in one line, which moves forward and colours what it passes. */
final class Cursor {
    final String text;
    int at;

    /** Null when only the state at the line's end is wanted. */
    private final @Nullable List<StyledSpan> spans;

    Cursor(String text, @Nullable List<StyledSpan> spans) {
        this.text = text;
        this.spans = spans;
    }

    boolean paints() {
        return spans != null;
    }

    boolean more() {
        return at < text.length();
    }

    char peek() {
        return charAt(at);
    }

    /** Returns NUL, which no line holds, outside the line. */
    char charAt(int index) {
        return index >= 0 && index < text.length() ? text.charAt(index) : '\0';
    }

    boolean sees(String expected) {
        return text.startsWith(expected, at);
    }

    /** Moves to {@code end}, or to the end of the line if that comes first. */
    void paint(int end, @Nullable TextStyle style) {
        int start = at;
        at = Math.min(end, text.length());
        if (spans == null || style == null || at == start) {
            return;
        }
        if (!spans.isEmpty()
                && spans.getLast().end() == start
                && spans.getLast().style() == style) {
            start = spans.removeLast().start();
        }
        spans.add(StyledSpan.of(start, at, style));
    }

    void paintRest(TextStyle style) {
        paint(text.length(), style);
    }

    /** Paints up to and including {@code closer}, and returns whether this line has it. */
    boolean paintThrough(String closer, TextStyle style) {
        int found = text.indexOf(closer, at);
        paint(found < 0 ? text.length() : found + closer.length(), style);
        return found >= 0;
    }

    /** Returns the index after a {@code closer} that no backslash escapes, or -1. */
    int afterUnescaped(String closer, int from) {
        char first = closer.charAt(0);
        for (int i = from; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '\\') {
                i++;
            } else if (c == first && text.startsWith(closer, i)) {
                return i + closer.length();
            }
        }
        return -1;
    }

    /** Returns the end of the string whose quote is here. One left open ends with the line. */
    int stringEnd() {
        int end = afterUnescaped(peek() == '"' ? "\"" : "'", at + 1);
        return end < 0 ? text.length() : end;
    }

    /** Returns the end of a run of letters, digits, underscores and characters of {@code others}. */
    int wordEnd(int from, String others) {
        int end = from;
        while (isWordPart(charAt(end)) || others.indexOf(charAt(end)) >= 0) {
            end++;
        }
        return end;
    }

    /** Returns the end of a number in any base, with its fraction, exponent and suffix. */
    int numberEnd() {
        boolean hex = sees("0x") || sees("0X");
        int end = at + 1;
        while (true) {
            char c = charAt(end);
            boolean sign = (c == '-' || c == '+') && (charAt(end - 1) | ' ') == (hex ? 'p' : 'e');
            if (!sign && !isWordPart(c) && (c != '.' || charAt(end + 1) == '.')) {
                return end;
            }
            end++;
        }
    }

    int runEnd(int from, char repeated) {
        int end = from;
        while (charAt(end) == repeated) {
            end++;
        }
        return end;
    }

    int afterSpaces(int from) {
        int end = from;
        while (charAt(end) == ' ' || charAt(end) == '\t') {
            end++;
        }
        return end;
    }

    static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    static boolean isWordPart(char c) {
        return c == '_' || Character.isLetterOrDigit(c) || Character.isSurrogate(c);
    }
}
