package dev.livery.gtk.glib;

import dev.livery.gtk.base.Constant;

/** What may be done with a type. */
public enum GTypeFlags implements Constant {
    NONE(0);

    private final int value;

    GTypeFlags(int value) {
        this.value = value;
    }

    @Override
    public int value() {
        return value;
    }
}
