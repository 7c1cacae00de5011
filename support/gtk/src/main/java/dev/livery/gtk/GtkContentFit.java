package dev.livery.gtk;

import dev.livery.gtk.base.Constant;

/** How a picture fills its frame. */
public enum GtkContentFit implements Constant {
    FILL(0),
    CONTAIN(1),
    COVER(2),
    SCALE_DOWN(3);

    private final int value;

    GtkContentFit(int value) {
        this.value = value;
    }

    @Override
    public int value() {
        return value;
    }
}
