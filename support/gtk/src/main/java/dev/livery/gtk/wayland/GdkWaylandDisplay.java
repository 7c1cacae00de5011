package dev.livery.gtk.wayland;

import dev.livery.gtk.ffi.Downcall;
import dev.livery.gtk.gdk.GdkDisplay;
import dev.livery.gtk.glib.GObject;
import dev.livery.gtk.glib.GType;
import java.lang.foreign.MemorySegment;

/** A connection to a Wayland compositor. */
public final class GdkWaylandDisplay extends GdkDisplay {
    public GdkWaylandDisplay(long address) {
        super(address);
    }

    public static boolean isInstance(GObject object) {
        return object.isA(type());
    }

    public static GdkWaylandDisplay cast(GObject object) {
        return new GdkWaylandDisplay(object.addressAs(type()));
    }

    private static GType type() {
        return new GType(Downcall.pointer("gdk_wayland_display_get_type"));
    }

    boolean queryRegistry(String global) {
        return Downcall.flag("gdk_wayland_display_query_registry", this, global);
    }

    MemorySegment getWlCompositor() {
        return MemorySegment.ofAddress(Downcall.pointer("gdk_wayland_display_get_wl_compositor", this));
    }

    MemorySegment getWlDisplay() {
        return MemorySegment.ofAddress(Downcall.pointer("gdk_wayland_display_get_wl_display", this));
    }
}
