package dev.livery.gtk;

import dev.livery.gtk.base.DoubleRef;
import dev.livery.gtk.ffi.Downcall;
import dev.livery.gtk.gdk.GdkSurface;
import org.jspecify.annotations.Nullable;

/** A widget with a surface of its own. */
public class GtkNative extends GtkWidget {
    public GtkNative(long address) {
        super(address);
    }

    public @Nullable GdkSurface getSurface() {
        long result = Downcall.pointer("gtk_native_get_surface", this);
        return result == 0 ? null : new GdkSurface(result);
    }

    public void getSurfaceTransform(DoubleRef x, DoubleRef y) {
        Downcall.call("gtk_native_get_surface_transform", this, x, y);
    }
}
