package dev.livery.gtk;

import dev.livery.gtk.base.Struct;
import java.lang.foreign.ValueLayout;

/** A place in a style sheet. */
public final class GtkCssLocation extends Struct {
    private static final long BYTES = 40;

    public GtkCssLocation(long address) {
        super(address, BYTES);
    }

    /** Returns the line, counted from 0. It follows the bytes and the characters. */
    public long lines() {
        return memory.getAtIndex(ValueLayout.JAVA_LONG, 2);
    }
}
