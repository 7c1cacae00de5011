package dev.livery.shell.editor.internal.keys;

import dev.livery.shell.text.Selection;

/** The lines from {@code first} to {@code last}, both included. */
record LineRange(int first, int last) {
    /** A selection that ends at the start of a line does not include that line. */
    static LineRange of(Selection selection) {
        int first = selection.start().line();
        int last = selection.end().line();
        return new LineRange(first, last > first && selection.end().column() == 0 ? last - 1 : last);
    }

    int count() {
        return last - first + 1;
    }
}
