package dev.livery.gtk.wayland;

import dev.livery.gtk.base.Constant;

/** An edge of the screen. */
public enum GtkLayerShellEdge implements Constant {
    LEFT(0),
    RIGHT(1),
    TOP(2),
    BOTTOM(3);

    private final int value;

    GtkLayerShellEdge(int value) {
        this.value = value;
    }

    @Override
    public int value() {
        return value;
    }
}
