package dev.livery.gtk.glib;

import dev.livery.gtk.base.Constant;

/** What happens after one stream is copied to another. */
public enum GOutputStreamSpliceFlags implements Constant {
    CLOSE_SOURCE(1),
    CLOSE_TARGET(2);

    private final int value;

    GOutputStreamSpliceFlags(int value) {
        this.value = value;
    }

    @Override
    public int value() {
        return value;
    }
}
