package dev.livery.gtk;

import dev.livery.gtk.base.Constant;

/** How a revealer's child appears. */
public enum GtkRevealerTransitionType implements Constant {
    NONE(0),
    CROSSFADE(1),
    SLIDE_RIGHT(2),
    SLIDE_LEFT(3),
    SLIDE_UP(4),
    SLIDE_DOWN(5),
    SWING_RIGHT(6),
    SWING_LEFT(7),
    SWING_UP(8),
    SWING_DOWN(9);

    private final int value;

    GtkRevealerTransitionType(int value) {
        this.value = value;
    }

    @Override
    public int value() {
        return value;
    }
}
