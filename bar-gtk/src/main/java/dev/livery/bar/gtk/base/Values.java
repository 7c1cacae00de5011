package dev.livery.bar.gtk.base;

import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_LONG;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;

/** GValues that live in an arena and need no unsetting. */
public final class Values {
    private static final long INT_TYPE = 6 << 2;
    private static final long STRING_TYPE = 16 << 2;
    /** Marks a string as not the value's to free. */
    private static final long NO_COPY = 1 << 27;

    private Values() {}

    public static MemorySegment text(Arena arena, String text) {
        return arena.allocateFrom(
                JAVA_LONG, STRING_TYPE, arena.allocateFrom(text).address(), NO_COPY);
    }

    public static MemorySegment number(Arena arena, int number) {
        MemorySegment value = arena.allocateFrom(JAVA_LONG, INT_TYPE, 0, 0);
        value.set(JAVA_INT, 8, number);
        return value;
    }
}
