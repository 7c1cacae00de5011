package dev.livery.shell.internal.text;

import dev.livery.shell.text.Lines;
import dev.livery.shell.text.Position;
import java.util.stream.LongStream;

/** Chooses where the rows of a long line start. */
final class RowCutter {
    /** A longer line is shown in rows. */
    static final int MAX_WHOLE_LINE = 4096;

    /** Typing lets a row grow to this. It is cut shorter, so that the next key does not cut it again. */
    static final int MAX_ROW = 100;

    private static final int MAX_NEW_ROW = 88;
    private static final int MAX_SEARCH = 20;
    private static final String SEPARATORS = " \t,;>";
    private static final char JOINER = '\u200D';

    private RowCutter() {}

    /** Returns the breaks that lie between two positions, packed as {@link Rows} keeps them. */
    static long[] cut(Lines text, Position start, Position end) {
        LongStream.Builder breaks = LongStream.builder();
        for (int index = start.line(); index <= end.line(); index++) {
            CharSequence line = text.chars(index);
            if (line.length() > MAX_WHOLE_LINE) {
                int offset = index == start.line() ? start.column() : 0;
                String part = line.subSequence(offset, index == end.line() ? end.column() : line.length())
                        .toString();
                for (int from = 0; part.length() - from > MAX_NEW_ROW; ) {
                    // The last two rows share what is left, so that neither is a stub.
                    from = breakNear(part, from + Math.min(MAX_NEW_ROW, (part.length() - from + MAX_SEARCH) / 2));
                    breaks.add(Rows.pack(index, offset + from));
                }
            }
        }
        return breaks.build().toArray();
    }

    /** Looks back for the end of a word, and failing that for the end of a character. */
    private static int breakNear(String text, int column) {
        for (int at = column; at > column - MAX_SEARCH; at--) {
            if (SEPARATORS.indexOf(text.charAt(at - 1)) >= 0 && startsCharacter(text, at)) {
                return at;
            }
        }
        for (int at = column; at > column - MAX_SEARCH; at--) {
            if (startsCharacter(text, at)) {
                return at;
            }
        }
        return Character.isLowSurrogate(text.charAt(column)) ? column - 1 : column;
    }

    private static boolean startsCharacter(String text, int column) {
        int point = text.codePointAt(column);
        return switch (Character.getType(point)) {
            case Character.SURROGATE,
                    Character.FORMAT,
                    Character.NON_SPACING_MARK,
                    Character.COMBINING_SPACING_MARK,
                    Character.ENCLOSING_MARK -> false;
            default -> text.charAt(column - 1) != JOINER && !Character.isEmojiModifier(point);
        };
    }
}
