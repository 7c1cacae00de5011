package dev.livery.gtk.pango;

import dev.livery.gtk.base.Constant;

/** Where text that is too long is shortened. */
public enum PangoEllipsizeMode implements Constant {
    NONE(0),
    START(1),
    MIDDLE(2),
    END(3);

    private final int value;

    PangoEllipsizeMode(int value) {
        this.value = value;
    }

    @Override
    public int value() {
        return value;
    }
}
