package dev.livery.gtk;

import dev.livery.gtk.base.Constant;

/** A state that a screen reader is told of. */
public enum GtkAccessibleState implements Constant {
    CHECKED(1),
    EXPANDED(3),
    INVALID(5),
    PRESSED(6),
    SELECTED(7);

    private final int value;

    GtkAccessibleState(int value) {
        this.value = value;
    }

    @Override
    public int value() {
        return value;
    }
}
