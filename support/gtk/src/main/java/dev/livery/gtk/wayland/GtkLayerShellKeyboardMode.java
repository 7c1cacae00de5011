package dev.livery.gtk.wayland;

import dev.livery.gtk.base.Constant;

/** When a surface has the keyboard. */
public enum GtkLayerShellKeyboardMode implements Constant {
    NONE(0),
    EXCLUSIVE(1),
    ON_DEMAND(2);

    private final int value;

    GtkLayerShellKeyboardMode(int value) {
        this.value = value;
    }

    @Override
    public int value() {
        return value;
    }
}
