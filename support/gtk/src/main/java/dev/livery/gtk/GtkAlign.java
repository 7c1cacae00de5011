package dev.livery.gtk;

import dev.livery.gtk.base.Constant;

/** How a widget uses the room that it is given. */
public enum GtkAlign implements Constant {
    FILL(0),
    START(1),
    END(2),
    CENTER(3),
    BASELINE_FILL(4),
    BASELINE_CENTER(5);

    private final int value;

    GtkAlign(int value) {
        this.value = value;
    }

    @Override
    public int value() {
        return value;
    }
}
