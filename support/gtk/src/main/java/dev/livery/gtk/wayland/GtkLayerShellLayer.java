package dev.livery.gtk.wayland;

import dev.livery.gtk.base.Constant;

/** Where a surface lies in the stack of windows. */
public enum GtkLayerShellLayer implements Constant {
    BACKGROUND(0),
    BOTTOM(1),
    TOP(2),
    OVERLAY(3);

    private final int value;

    GtkLayerShellLayer(int value) {
        this.value = value;
    }

    @Override
    public int value() {
        return value;
    }
}
