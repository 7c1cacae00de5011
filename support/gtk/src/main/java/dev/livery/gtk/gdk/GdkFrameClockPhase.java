package dev.livery.gtk.gdk;

import dev.livery.gtk.base.Constant;

/** A step in making a frame. */
public enum GdkFrameClockPhase implements Constant {
    LAYOUT(1 << 3),
    PAINT(1 << 4);

    private final int value;

    GdkFrameClockPhase(int value) {
        this.value = value;
    }

    @Override
    public int value() {
        return value;
    }
}
