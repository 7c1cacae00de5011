package dev.livery.shell.editor.internal.keys;

import dev.livery.shell.text.Lines;
import java.util.Optional;

/** One level of indentation: a tab, or {@code size} spaces. With tabs, the size is 0 unless their width is known. */
record Indent(boolean tabs, int size) {
    static final int MAX_SIZE = 16;

    private static final int MAX_LINES_READ = 2_000;
    private static final int MAX_STEP = 8;

    /** Returns the number of spaces and tabs at the start of a line. */
    static int lengthIn(CharSequence line) {
        int length = 0;
        while (length < line.length() && (line.charAt(length) == ' ' || line.charAt(length) == '\t')) {
            length++;
        }
        return length;
    }

    /** Returns what most lines start with, and for spaces the commonest step from one line in to the next. */
    static Optional<Indent> detect(Lines text) {
        int[] steps = new int[MAX_STEP + 1];
        int tabbed = 0;
        int spaced = 0;
        int previous = 0;
        for (int i = 0; i < Math.min(text.lineCount(), MAX_LINES_READ); i++) {
            CharSequence line = text.chars(i);
            int length = lengthIn(line);
            // The stars of a block comment stand one space in.
            if (length == line.length() || (length > 0 && line.charAt(length) == '*')) {
                continue;
            }
            if (line.charAt(0) == '\t') {
                tabbed++;
                continue;
            }
            spaced += length > 1 ? 1 : 0;
            if (length - previous > 1 && length - previous <= MAX_STEP) {
                steps[length - previous]++;
            }
            previous = length;
        }
        if (tabbed > spaced) {
            return Optional.of(new Indent(true, 0));
        }
        int best = 0;
        for (int step = 2; step <= MAX_STEP; step++) {
            best = steps[step] > steps[best] ? step : best;
        }
        // A statement that goes on in the next line is often indented twice.
        boolean doubled = best % 2 == 0 && steps[best / 2] > 0 && 4 * steps[best / 2] >= steps[best];
        return best == 0 ? Optional.empty() : Optional.of(new Indent(false, doubled ? best / 2 : best));
    }

    String text() {
        return tabs ? "\t" : " ".repeat(size);
    }
}
