package dev.livery.gtk.gdk;

import dev.livery.gtk.base.Struct;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;

/** A rectangle of whole pixels. */
public final class GdkRectangle extends Struct {
    private static final long BYTES = 16;

    public GdkRectangle(Arena arena) {
        super(arena, BYTES);
    }

    public GdkRectangle set(int x, int y, int width, int height) {
        MemorySegment.copy(new int[] {x, y, width, height}, 0, memory, ValueLayout.JAVA_INT, 0, 4);
        return this;
    }

    public int x() {
        return memory.getAtIndex(ValueLayout.JAVA_INT, 0);
    }

    public int y() {
        return memory.getAtIndex(ValueLayout.JAVA_INT, 1);
    }

    public int width() {
        return memory.getAtIndex(ValueLayout.JAVA_INT, 2);
    }

    public int height() {
        return memory.getAtIndex(ValueLayout.JAVA_INT, 3);
    }
}
