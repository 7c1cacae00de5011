package dev.livery.gtk.pango;

import dev.livery.gtk.base.Constant;

/** Where a line may break. */
public enum PangoWrapMode implements Constant {
    WORD(0),
    CHAR(1),
    WORD_CHAR(2);

    private final int value;

    PangoWrapMode(int value) {
        this.value = value;
    }

    @Override
    public int value() {
        return value;
    }
}
