package dev.livery.shell.fx.table;

import javafx.collections.ObservableListBase;

/**
 * The rows that a table view is told of: at most a thousand around the view. For each row down to the one in view, its
 * flow keeps a height in memory, and adds them all up whenever it scrolls.
 */
final class Slice extends ObservableListBase<Boolean> {
    private static final int MAX_ROWS = 1000;

    private int first;
    private int size;

    int first() {
        return first;
    }

    /** Covers some rows of a table, and returns whether the slice has changed. No listener is told. */
    boolean cover(int top, int inView, int rows) {
        int nextSize = Math.min(rows, MAX_ROWS);
        boolean covers = top >= first && Math.min(rows, top + inView) <= first + nextSize && first + nextSize <= rows;
        int nextFirst = covers ? first : Math.clamp(top - (nextSize - inView) / 2, 0, rows - nextSize);
        boolean changed = nextFirst != first || nextSize != size;
        first = nextFirst;
        size = nextSize;
        return changed;
    }

    /** Cells read the core by their index, so an item only says that there is a row. */
    @Override
    public Boolean get(int index) {
        return true;
    }

    @Override
    public int size() {
        return size;
    }
}
