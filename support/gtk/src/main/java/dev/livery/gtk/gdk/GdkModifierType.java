package dev.livery.gtk.gdk;

import dev.livery.gtk.base.Constant;

/** A key that is held down. */
public enum GdkModifierType implements Constant {
    SHIFT_MASK(1),
    CONTROL_MASK(4),
    ALT_MASK(1 << 3),
    SUPER_MASK(1 << 26),
    META_MASK(1 << 28);

    private final int value;

    GdkModifierType(int value) {
        this.value = value;
    }

    @Override
    public int value() {
        return value;
    }
}
