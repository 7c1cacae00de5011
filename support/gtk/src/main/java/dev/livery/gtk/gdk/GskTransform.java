package dev.livery.gtk.gdk;

import dev.livery.gtk.base.Pointer;
import dev.livery.gtk.ffi.Downcall;
import java.lang.foreign.Arena;

/** A change of coordinates. The address 0 is the one that changes nothing. */
public final class GskTransform extends Pointer {
    public GskTransform(long address) {
        super(address);
    }

    /** Scales, and then moves. Whatever takes the result releases it. */
    public static GskTransform placing(float x, float y, float factor) {
        try (Arena arena = Arena.ofConfined()) {
            GskTransform moved =
                    new GskTransform(Downcall.pointer("gsk_transform_translate", null, new GraphenePoint(arena, x, y)));
            return new GskTransform(Downcall.pointer("gsk_transform_scale", moved, factor, factor));
        }
    }

    /** Turns clockwise, and then moves. Whatever takes the result releases it. */
    public static GskTransform turning(float x, float y, float degrees) {
        return new GskTransform(Downcall.pointer("gsk_transform_rotate", placing(x, y, 1), degrees));
    }
}
