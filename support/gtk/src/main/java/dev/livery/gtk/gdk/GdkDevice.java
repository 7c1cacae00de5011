package dev.livery.gtk.gdk;

import dev.livery.gtk.base.DoubleRef;
import dev.livery.gtk.ffi.Downcall;
import dev.livery.gtk.glib.GObject;
import org.jspecify.annotations.Nullable;

/** A pointer or a keyboard. */
public final class GdkDevice extends GObject {
    public GdkDevice(long address) {
        super(address);
    }

    public @Nullable GdkSurface getSurfaceAtPosition(@Nullable DoubleRef winX, @Nullable DoubleRef winY) {
        long result = Downcall.pointer("gdk_device_get_surface_at_position", this, winX, winY);
        return result == 0 ? null : new GdkSurface(result);
    }
}
