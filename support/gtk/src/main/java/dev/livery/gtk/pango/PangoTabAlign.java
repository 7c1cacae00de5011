package dev.livery.gtk.pango;

import dev.livery.gtk.base.Constant;

/** How text lies at a tab stop. */
public enum PangoTabAlign implements Constant {
    LEFT(0);

    private final int value;

    PangoTabAlign(int value) {
        this.value = value;
    }

    @Override
    public int value() {
        return value;
    }
}
