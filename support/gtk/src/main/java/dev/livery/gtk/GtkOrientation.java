package dev.livery.gtk;

import dev.livery.gtk.base.Constant;

/** Across or down. */
public enum GtkOrientation implements Constant {
    HORIZONTAL(0),
    VERTICAL(1);

    private final int value;

    GtkOrientation(int value) {
        this.value = value;
    }

    @Override
    public int value() {
        return value;
    }
}
