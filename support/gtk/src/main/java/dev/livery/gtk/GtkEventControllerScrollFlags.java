package dev.livery.gtk;

import dev.livery.gtk.base.Constant;

/** What a scroll controller reports. */
public enum GtkEventControllerScrollFlags implements Constant {
    VERTICAL(1),
    HORIZONTAL(2),
    DISCRETE(4);

    private final int value;

    GtkEventControllerScrollFlags(int value) {
        this.value = value;
    }

    @Override
    public int value() {
        return value;
    }
}
