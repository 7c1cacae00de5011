package dev.livery.gtk;

import dev.livery.gtk.base.Constant;

/** A side of a widget. */
public enum GtkPositionType implements Constant {
    LEFT(0),
    RIGHT(1),
    TOP(2),
    BOTTOM(3);

    private final int value;

    GtkPositionType(int value) {
        this.value = value;
    }

    @Override
    public int value() {
        return value;
    }
}
