package dev.livery.gtk.pango;

import dev.livery.gtk.base.Constant;

/** The line under text. */
public enum PangoUnderline implements Constant {
    NONE(0),
    DOUBLE(2);

    private final int value;

    PangoUnderline(int value) {
        this.value = value;
    }

    @Override
    public int value() {
        return value;
    }
}
