package dev.livery.gtk.gdk;

import dev.livery.gtk.base.Constant;

/** How a line ends. */
public enum GskLineCap implements Constant {
    ROUND(1);

    private final int value;

    GskLineCap(int value) {
        this.value = value;
    }

    @Override
    public int value() {
        return value;
    }
}
