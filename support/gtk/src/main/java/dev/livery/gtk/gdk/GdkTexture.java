package dev.livery.gtk.gdk;

import dev.livery.gtk.ffi.Downcall;
import dev.livery.gtk.glib.GBytes;
import dev.livery.gtk.glib.GFile;
import org.jspecify.annotations.Nullable;

/** Pixels that never change. */
public class GdkTexture extends GdkPaintable {
    public GdkTexture(long address) {
        super(address);
    }

    public static GdkTexture createForPixbuf(GdkPixbuf pixbuf) {
        return new GdkTexture(Downcall.pointer("gdk_texture_new_for_pixbuf", pixbuf));
    }

    public static @Nullable GdkTexture createFromBytes(GBytes bytes) {
        long result = Downcall.pointer("gdk_texture_new_from_bytes", bytes, null);
        return result == 0 ? null : new GdkTexture(result);
    }

    public static @Nullable GdkTexture createFromFile(GFile file) {
        long result = Downcall.pointer("gdk_texture_new_from_file", file, null);
        return result == 0 ? null : new GdkTexture(result);
    }

    public int getHeight() {
        return Downcall.integer("gdk_texture_get_height", this);
    }

    public int getWidth() {
        return Downcall.integer("gdk_texture_get_width", this);
    }
}
