package dev.livery.gtk.pango;

import dev.livery.gtk.base.Constant;

/** The weight of a font. */
public enum PangoWeight implements Constant {
    NORMAL(400),
    BOLD(700);

    private final int value;

    PangoWeight(int value) {
        this.value = value;
    }

    @Override
    public int value() {
        return value;
    }
}
