package dev.livery.gtk;

import dev.livery.gtk.base.Constant;

/** How a label's lines lie against each other. */
public enum GtkJustification implements Constant {
    LEFT(0),
    RIGHT(1),
    CENTER(2);

    private final int value;

    GtkJustification(int value) {
        this.value = value;
    }

    @Override
    public int value() {
        return value;
    }
}
