package dev.livery.gtk.gdk;

import dev.livery.gtk.base.Struct;
import dev.livery.gtk.ffi.Downcall;
import dev.livery.gtk.glib.GType;
import java.lang.foreign.Arena;
import java.lang.foreign.ValueLayout;

/** A colour whose channels run from 0 to 1. */
public final class GdkRGBA extends Struct {
    private static final long BYTES = 16;

    public GdkRGBA(Arena arena) {
        super(arena, BYTES);
    }

    public GdkRGBA(Arena arena, float red, float green, float blue, float alpha) {
        this(arena);
        setFloats(red, green, blue, alpha);
    }

    public static GType type() {
        return new GType(Downcall.pointer("gdk_rgba_get_type"));
    }

    public float red() {
        return memory.getAtIndex(ValueLayout.JAVA_FLOAT, 0);
    }

    public float green() {
        return memory.getAtIndex(ValueLayout.JAVA_FLOAT, 1);
    }

    public float blue() {
        return memory.getAtIndex(ValueLayout.JAVA_FLOAT, 2);
    }

    public float alpha() {
        return memory.getAtIndex(ValueLayout.JAVA_FLOAT, 3);
    }
}
