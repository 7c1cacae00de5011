package dev.livery.gtk.pango;

import dev.livery.gtk.base.Constant;

/** The slant of a font. */
public enum PangoStyle implements Constant {
    NORMAL(0),
    OBLIQUE(1),
    ITALIC(2);

    private final int value;

    PangoStyle(int value) {
        this.value = value;
    }

    @Override
    public int value() {
        return value;
    }
}
