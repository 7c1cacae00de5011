package dev.livery.gtk.base;

import java.lang.foreign.Arena;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** A place where C puts an int. */
public final class IntRef extends Struct {
    /** Before the JIT compiles it, reading a buffer is much cheaper than reading a segment. */
    private final ByteBuffer bytes;

    public IntRef(Arena arena) {
        super(arena, Integer.BYTES);
        bytes = memory.asByteBuffer().order(ByteOrder.nativeOrder());
    }

    public int get() {
        return bytes.getInt(0);
    }
}
