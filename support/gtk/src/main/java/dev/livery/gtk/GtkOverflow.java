package dev.livery.gtk;

import dev.livery.gtk.base.Constant;

/** Whether a widget clips its children. */
public enum GtkOverflow implements Constant {
    VISIBLE(0),
    HIDDEN(1);

    private final int value;

    GtkOverflow(int value) {
        this.value = value;
    }

    @Override
    public int value() {
        return value;
    }
}
