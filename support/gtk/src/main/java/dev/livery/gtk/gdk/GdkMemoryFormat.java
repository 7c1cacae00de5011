package dev.livery.gtk.gdk;

import dev.livery.gtk.base.Constant;

/** The order of a pixel's bytes. */
public enum GdkMemoryFormat implements Constant {
    A8R8G8B8(4);

    private final int value;

    GdkMemoryFormat(int value) {
        this.value = value;
    }

    @Override
    public int value() {
        return value;
    }
}
