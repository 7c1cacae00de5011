package dev.livery.gtk.base;

import java.lang.foreign.Arena;
import java.lang.foreign.ValueLayout;

/** A place where C puts a double. */
public final class DoubleRef extends Struct {

    public DoubleRef(Arena arena) {
        super(arena, Double.BYTES);
    }

    public double get() {
        return memory.get(ValueLayout.JAVA_DOUBLE, 0);
    }
}
