package dev.livery.gtk;

import dev.livery.gtk.base.Constant;

/** Which widgets a search by position may find. */
public enum GtkPickFlags implements Constant {
    DEFAULT(0);

    private final int value;

    GtkPickFlags(int value) {
        this.value = value;
    }

    @Override
    public int value() {
        return value;
    }
}
