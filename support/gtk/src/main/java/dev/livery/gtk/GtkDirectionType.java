package dev.livery.gtk;

import dev.livery.gtk.base.Constant;

/** Where the focus moves. */
public enum GtkDirectionType implements Constant {
    TAB_FORWARD(0),
    TAB_BACKWARD(1),
    UP(2),
    DOWN(3),
    LEFT(4),
    RIGHT(5);

    private final int value;

    GtkDirectionType(int value) {
        this.value = value;
    }

    @Override
    public int value() {
        return value;
    }
}
