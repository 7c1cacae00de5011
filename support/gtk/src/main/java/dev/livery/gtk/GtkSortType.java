package dev.livery.gtk;

import dev.livery.gtk.base.Constant;

/** The direction of a sort. */
public enum GtkSortType implements Constant {
    ASCENDING(0),
    DESCENDING(1);

    private final int value;

    GtkSortType(int value) {
        this.value = value;
    }

    @Override
    public int value() {
        return value;
    }
}
