package dev.livery.gtk.glib;

import dev.livery.gtk.ffi.Downcall;
import dev.livery.gtk.ffi.Memory;

/** A stream that writes into memory. */
public final class GMemoryOutputStream extends GOutputStream {
    public GMemoryOutputStream(long address) {
        super(address);
    }

    public static GMemoryOutputStream createResizable() {
        return new GMemoryOutputStream(Downcall.pointer("g_memory_output_stream_new_resizable"));
    }

    /** Returns the first bytes that were written, as UTF-8 in which a NUL is a character like any other. */
    public String getText(int bytes) {
        return Memory.string(Downcall.pointer("g_memory_output_stream_get_data", this), bytes);
    }
}
