package dev.livery.gtk.gdk;

import dev.livery.gtk.ffi.Downcall;
import dev.livery.gtk.glib.GBytes;

/** A texture made of bytes in memory. */
public final class GdkMemoryTexture extends GdkTexture {
    public GdkMemoryTexture(long address) {
        super(address);
    }

    public static GdkMemoryTexture create(int width, int height, GdkMemoryFormat format, GBytes bytes, long stride) {
        return new GdkMemoryTexture(Downcall.pointer("gdk_memory_texture_new", width, height, format, bytes, stride));
    }
}
