package dev.livery.gtk;

import dev.livery.gtk.base.Struct;
import java.lang.foreign.Arena;
import java.lang.foreign.ValueLayout;

/** A width for each of four sides. */
public final class GtkBorder extends Struct {
    private static final long BYTES = 8;

    public GtkBorder(Arena arena) {
        super(arena, BYTES);
    }

    public int left() {
        return memory.getAtIndex(ValueLayout.JAVA_SHORT, 0);
    }

    public int right() {
        return memory.getAtIndex(ValueLayout.JAVA_SHORT, 1);
    }

    public int top() {
        return memory.getAtIndex(ValueLayout.JAVA_SHORT, 2);
    }

    public int bottom() {
        return memory.getAtIndex(ValueLayout.JAVA_SHORT, 3);
    }
}
