package dev.livery.gtk;

import dev.livery.gtk.base.Constant;

/** The states that style a widget. */
public enum GtkStateFlags implements Constant {
    SELECTED(1 << 2),
    FOCUSED(1 << 5);

    private final int value;

    GtkStateFlags(int value) {
        this.value = value;
    }

    @Override
    public int value() {
        return value;
    }
}
