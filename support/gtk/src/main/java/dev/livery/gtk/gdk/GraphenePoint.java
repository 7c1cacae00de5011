package dev.livery.gtk.gdk;

import dev.livery.gtk.base.Struct;
import java.lang.foreign.Arena;

/** A point of floats. */
public final class GraphenePoint extends Struct {
    private static final long BYTES = 8;

    public GraphenePoint(Arena arena, float x, float y) {
        super(arena, BYTES);
        setFloats(x, y);
    }
}
