package dev.livery.gtk;

import dev.livery.gtk.base.Constant;

/** The value of a state that can be mixed. */
public enum GtkAccessibleTristate implements Constant {
    FALSE(0),
    TRUE(1),
    MIXED(2);

    private final int value;

    GtkAccessibleTristate(int value) {
        this.value = value;
    }

    @Override
    public int value() {
        return value;
    }
}
