package dev.livery.gtk.gdk;

import dev.livery.gtk.base.Constant;

/** Which points lie inside a path. */
public enum GskFillRule implements Constant {
    WINDING(0);

    private final int value;

    GskFillRule(int value) {
        this.value = value;
    }

    @Override
    public int value() {
        return value;
    }
}
