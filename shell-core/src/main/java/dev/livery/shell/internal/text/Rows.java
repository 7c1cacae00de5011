package dev.livery.shell.internal.text;

import dev.livery.shell.text.Lines;
import dev.livery.shell.text.Position;
import java.util.Arrays;

/**
 * Relates a text's lines to the rows of one component. A toolkit lays out a whole row for each key, so a long line is
 * shown as many short rows. The breaks between them exist only here and in the component. A "place" is a row and a
 * column in it.
 */
final class Rows {
    /** Where a row starts within a line, in order. The line is in the upper half, and the column in the lower. */
    private long[] breaks = {};

    Rows(Lines text) {
        if (text.maxLineLength() > RowCutter.MAX_WHOLE_LINE) {
            breaks = RowCutter.cut(text, Position.of(0, 0), text.end());
        }
    }

    static long pack(int line, int column) {
        return (long) line << 32 | column;
    }

    int breakCount() {
        return breaks.length;
    }

    int lineOf(int row) {
        return row - breaksUpTo(row);
    }

    Position positionOf(Position place) {
        int before = breaksUpTo(place.line());
        int line = place.line() - before;
        return Position.of(line, startColumn(before, line) + place.column());
    }

    /** Returns the place of a position. One at a break is at the start of the row after. */
    Position placeOf(Position position) {
        return place(position, breaksBefore(position, true));
    }

    /** Returns the place of a position. One at a break is at the end of the row before. */
    Position earliestPlaceOf(Position position) {
        return place(position, breaksBefore(position, false));
    }

    Position endOf(int row, Lines text) {
        int next = breaksUpTo(row);
        int line = row - next;
        int length = text.chars(line).length();
        boolean goesOn = next < breaks.length && line(breaks[next]) == line;
        return Position.of(line, goesOn ? Math.min(length, column(breaks[next])) : length);
    }

    /** Follows an edit of the component, which has replaced what lay between two places with text that has no breaks. */
    void replaced(Position from, Position to, Position newEnd) {
        if (breaks.length == 0) {
            return;
        }
        Position oldEnd = positionOf(to);
        int first = breaksUpTo(from.line());
        splice(first, breaksUpTo(to.line()), new long[0]);
        long lines = pack(newEnd.line() - oldEnd.line(), 0);
        int columns = newEnd.column() - oldEnd.column();
        int next = first;
        for (; next < breaks.length && line(breaks[next]) == oldEnd.line(); next++) {
            breaks[next] += lines + columns;
        }
        for (; lines != 0 && next < breaks.length; next++) {
            breaks[next] += lines;
        }
    }

    /** Cuts the rows from one to another anew, and returns their text with a line break between each two. */
    String recut(int firstRow, int lastRow, Lines text) {
        Position start = positionOf(Position.of(firstRow, 0));
        Position end = endOf(lastRow, text);
        long[] next = RowCutter.cut(text, start, end);
        splice(breaksUpTo(firstRow), breaksUpTo(lastRow), next);
        StringBuilder shown = new StringBuilder();
        for (int row = firstRow, last = firstRow + end.line() - start.line() + next.length; row <= last; row++) {
            shown.append(textOf(row, text)).append(row < last ? "\n" : "");
        }
        return shown.toString();
    }

    String textOf(int row, Lines text) {
        Position end = endOf(row, text);
        int start = Math.min(end.column(), positionOf(Position.of(row, 0)).column());
        return text.chars(end.line()).subSequence(start, end.column()).toString();
    }

    /** Returns whether a row is a whole short line, or a fitting part of a long one. */
    boolean fits(int row, Lines text) {
        Position end = endOf(row, text);
        int length = end.column() - positionOf(Position.of(row, 0)).column();
        if (text.chars(end.line()).length() > RowCutter.MAX_WHOLE_LINE) {
            return length > 0 && length <= RowCutter.MAX_ROW;
        }
        return lineOf(row + 1) != end.line() && (row == 0 || lineOf(row - 1) != end.line());
    }

    private Position place(Position position, int before) {
        return Position.of(position.line() + before, position.column() - startColumn(before, position.line()));
    }

    private int startColumn(int before, int line) {
        return before > 0 && line(breaks[before - 1]) == line ? column(breaks[before - 1]) : 0;
    }

    /** Counts the breaks that start this row or an earlier one. */
    private int breaksUpTo(int row) {
        int low = 0;
        int high = breaks.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (line(breaks[middle]) + middle + 1 <= row) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** Breaks around an emptied row are equal, so the library's search would not do. */
    private int breaksBefore(Position position, boolean orAt) {
        long limit = pack(position.line(), position.column()) + (orAt ? 1 : 0);
        int low = 0;
        int high = breaks.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (breaks[middle] < limit) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private void splice(int from, int to, long[] added) {
        if (from < to || added.length > 0) {
            long[] next = Arrays.copyOf(breaks, breaks.length - (to - from) + added.length);
            System.arraycopy(added, 0, next, from, added.length);
            System.arraycopy(breaks, to, next, from + added.length, breaks.length - to);
            breaks = next;
        }
    }

    private static int line(long packed) {
        return (int) (packed >> 32);
    }

    private static int column(long packed) {
        return (int) packed;
    }
}
