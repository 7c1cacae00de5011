package dev.livery.gtk.gdk;

import dev.livery.gtk.ffi.Downcall;
import dev.livery.gtk.glib.GObject;

/** A window of the window system. */
public class GdkSurface extends GObject {
    public GdkSurface(long address) {
        super(address);
    }

    public int getScaleFactor() {
        return Downcall.integer("gdk_surface_get_scale_factor", this);
    }
}
