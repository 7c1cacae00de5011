package dev.livery.gtk;

import dev.livery.gtk.base.Constant;

/** What else happens to the row that a list scrolls to. */
public enum GtkListScrollFlags implements Constant {
    NONE(0);

    private final int value;

    GtkListScrollFlags(int value) {
        this.value = value;
    }

    @Override
    public int value() {
        return value;
    }
}
