package dev.livery.gtk.gdk;

import dev.livery.gtk.base.Struct;
import java.lang.foreign.Arena;
import java.lang.foreign.ValueLayout;

/** A rectangle of floats. */
public final class GrapheneRect extends Struct {
    private static final long BYTES = 16;

    public GrapheneRect(Arena arena) {
        super(arena, BYTES);
    }

    public GrapheneRect(Arena arena, float x, float y, float width, float height) {
        this(arena);
        setFloats(x, y, width, height);
    }

    public float x() {
        return memory.getAtIndex(ValueLayout.JAVA_FLOAT, 0);
    }

    public float y() {
        return memory.getAtIndex(ValueLayout.JAVA_FLOAT, 1);
    }

    public float width() {
        return memory.getAtIndex(ValueLayout.JAVA_FLOAT, 2);
    }

    public float height() {
        return memory.getAtIndex(ValueLayout.JAVA_FLOAT, 3);
    }
}
