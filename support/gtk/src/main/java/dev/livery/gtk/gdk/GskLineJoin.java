package dev.livery.gtk.gdk;

import dev.livery.gtk.base.Constant;

/** How two lines meet. */
public enum GskLineJoin implements Constant {
    ROUND(1);

    private final int value;

    GskLineJoin(int value) {
        this.value = value;
    }

    @Override
    public int value() {
        return value;
    }
}
