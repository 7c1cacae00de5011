package dev.livery.gtk.glib;

import dev.livery.gtk.base.Pointer;
import dev.livery.gtk.ffi.Downcall;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.ByteBuffer;

/** Bytes that never change, with a count of references. */
public final class GBytes extends Pointer {
    public GBytes(long address) {
        super(address);
    }

    public void unref() {
        Downcall.call("g_bytes_unref", this);
    }

    public static GBytes create(byte[] bytes) {
        return create(ByteBuffer.wrap(bytes));
    }

    /** Copies the bytes that remain. */
    public static GBytes create(ByteBuffer bytes) {
        try (Arena arena = Arena.ofConfined()) {
            MemorySegment data = arena.allocate(bytes.remaining()).copyFrom(MemorySegment.ofBuffer(bytes));
            return new GBytes(Downcall.pointer("g_bytes_new", data, data.byteSize()));
        }
    }
}
