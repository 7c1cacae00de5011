package dev.livery.gtk.gdk;

import dev.livery.gtk.base.IntRef;
import dev.livery.gtk.ffi.Downcall;
import dev.livery.gtk.glib.ErrorRef;
import dev.livery.gtk.glib.GInputStream;
import dev.livery.gtk.glib.GObject;
import org.jspecify.annotations.Nullable;

/** An image that the pixbuf library decoded. */
public final class GdkPixbuf extends GObject {
    public GdkPixbuf(long address) {
        super(address);
    }

    public static @Nullable GdkPixbuf createFromStreamAtScale(
            GInputStream stream, int width, int height, boolean preserveAspectRatio, ErrorRef error) {
        long result = Downcall.pointer(
                "gdk_pixbuf_new_from_stream_at_scale", stream, width, height, preserveAspectRatio, null, error);
        return result == 0 ? null : new GdkPixbuf(result);
    }

    public static void getFileInfo(String filename, @Nullable IntRef width, @Nullable IntRef height) {
        Downcall.call("gdk_pixbuf_get_file_info", filename, width, height);
    }
}
