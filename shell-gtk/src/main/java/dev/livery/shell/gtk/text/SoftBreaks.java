package dev.livery.shell.gtk.text;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Relates GTK's lines, here called rows, to the model's: GTK starts a row after U+2029 too. */
final class SoftBreaks {
    private static final char SEPARATOR = '\u2029';

    /** The rows that go on with the line of the row above, in order. */
    private int[] rows = {};

    int lineOf(int row) {
        int found = Arrays.binarySearch(rows, row);
        return row - (found >= 0 ? found + 1 : -found - 1);
    }

    int firstRowOf(int line) {
        int low = 0;
        int high = rows.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (rows[middle] - (middle + 1) < line) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return line + low;
    }

    /** Notes that {@code text} replaces something that reached from one row to another. */
    void replace(int first, int last, String text) {
        if (rows.length == 0 && text.indexOf(SEPARATOR) < 0) {
            return;
        }
        IntStream.Builder next = IntStream.builder();
        Arrays.stream(rows).filter(row -> row <= first).forEach(next);
        int end = first;
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) == SEPARATOR) {
                next.add(++end);
            } else if (text.charAt(i) == '\n') {
                end++;
            }
        }
        int shift = end - last;
        Arrays.stream(rows).filter(row -> row > last).forEach(row -> next.add(row + shift));
        rows = next.build().toArray();
    }
}
