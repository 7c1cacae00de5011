package dev.livery.shell.editor.internal.keys;

import dev.livery.shell.text.Position;
import dev.livery.shell.text.TextDocument;
import dev.livery.shell.text.TextStyle;
import java.util.BitSet;
import java.util.Optional;

/** Two brackets that belong together: the one beside the caret, and its partner. */
record Brackets(Position near, Position far) {
    private static final String SIGNS = "()[]{}";

    /** A longer line has no strings or comments, and its other styles may be many. */
    private static final int MAX_STYLED_LENGTH = 20_000;

    /** How far a search goes. */
    record Reach(int lines, int characters) {}

    static boolean isBeside(TextDocument document, Position caret) {
        CharSequence line = document.snapshot().chars(caret.line());
        return isBracket(line, caret.column()) || isBracket(line, caret.column() - 1);
    }

    /** Tries the character after the caret, and then the one before it. */
    static Optional<Brackets> at(TextDocument document, Position caret, Reach reach) {
        return from(document, caret, reach)
                .or(() -> from(document, Position.of(caret.line(), caret.column() - 1), reach));
    }

    /** A bracket in code passes over those in strings and comments, and the other way round. */
    private static Optional<Brackets> from(TextDocument document, Position start, Reach reach) {
        CharSequence first = document.snapshot().chars(start.line());
        if (!isBracket(first, start.column())) {
            return Optional.empty();
        }
        int sign = SIGNS.indexOf(first.charAt(start.column()));
        char own = SIGNS.charAt(sign);
        char partner = SIGNS.charAt(sign ^ 1);
        int step = sign % 2 == 0 ? 1 : -1;
        boolean quoted = quotedIn(document, start.line()).get(start.column());
        int last = Math.clamp(start.line() + (long) step * reach.lines(), 0, document.lineCount() - 1);
        int left = reach.characters();
        int depth = 0;
        for (int index = start.line(); index != last + step && left > 0; index += step) {
            CharSequence line = document.snapshot().chars(index);
            BitSet quotes = null;
            int at = index == start.line() ? start.column() : step > 0 ? 0 : line.length() - 1;
            for (; at >= 0 && at < line.length() && left > 0; at += step, left--) {
                char character = line.charAt(at);
                if (character == own || character == partner) {
                    quotes = quotes == null ? quotedIn(document, index) : quotes;
                    depth += quotes.get(at) != quoted ? 0 : character == own ? 1 : -1;
                    if (depth == 0) {
                        return Optional.of(new Brackets(start, Position.of(index, at)));
                    }
                }
            }
        }
        return Optional.empty();
    }

    private static BitSet quotedIn(TextDocument document, int line) {
        BitSet columns = new BitSet();
        int length = document.snapshot().chars(line).length();
        if (length > MAX_STYLED_LENGTH) {
            return columns;
        }
        document.spans(line).stream()
                .filter(span -> span.style() == TextStyle.STRING || span.style() == TextStyle.COMMENT)
                .forEach(span -> columns.set(Math.min(span.start(), length), Math.min(span.end(), length)));
        return columns;
    }

    private static boolean isBracket(CharSequence line, int column) {
        return column >= 0 && column < line.length() && SIGNS.indexOf(line.charAt(column)) >= 0;
    }
}
