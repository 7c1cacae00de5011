package dev.livery.gtk.glib;

import dev.livery.gtk.base.Constant;

/** How one property follows another. */
public enum GBindingFlags implements Constant {
    SYNC_CREATE(2);

    private final int value;

    GBindingFlags(int value) {
        this.value = value;
    }

    @Override
    public int value() {
        return value;
    }
}
