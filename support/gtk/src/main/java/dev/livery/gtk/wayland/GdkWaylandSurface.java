package dev.livery.gtk.wayland;

import dev.livery.gtk.ffi.Downcall;
import dev.livery.gtk.gdk.GdkSurface;
import dev.livery.gtk.glib.GObject;
import dev.livery.gtk.glib.GType;
import java.lang.foreign.MemorySegment;

/** A surface of a Wayland compositor. */
public final class GdkWaylandSurface extends GdkSurface {
    public GdkWaylandSurface(long address) {
        super(address);
    }

    public static boolean isInstance(GObject object) {
        return object.isA(type());
    }

    public static GdkWaylandSurface cast(GObject object) {
        return new GdkWaylandSurface(object.addressAs(type()));
    }

    static GType type() {
        return new GType(Downcall.pointer("gdk_wayland_surface_get_type"));
    }

    MemorySegment getWlSurface() {
        return MemorySegment.ofAddress(Downcall.pointer("gdk_wayland_surface_get_wl_surface", this));
    }
}
