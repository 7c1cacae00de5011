package dev.livery.gtk.gdk;

import dev.livery.gtk.base.Struct;
import java.lang.foreign.Arena;

/** A size of floats. */
public final class GrapheneSize extends Struct {
    private static final long BYTES = 8;

    public GrapheneSize(Arena arena, float width, float height) {
        super(arena, BYTES);
        setFloats(width, height);
    }
}
