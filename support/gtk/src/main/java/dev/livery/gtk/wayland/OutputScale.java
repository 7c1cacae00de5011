package dev.livery.gtk.wayland;

import static java.lang.foreign.ValueLayout.JAVA_LONG;

import dev.livery.gtk.Gtk;
import dev.livery.gtk.ffi.Downcall;
import dev.livery.gtk.ffi.Indirect;
import dev.livery.gtk.ffi.Memory;
import dev.livery.gtk.gdk.GdkDisplay;
import dev.livery.gtk.gdk.GdkMonitor;
import dev.livery.gtk.gdk.GdkRectangle;
import dev.livery.gtk.gdk.GdkSurface;
import dev.livery.gtk.glib.EmissionHook;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;

/**
 * Gives surfaces their monitor's scale on a compositor that never tells them one, such as sway before 1.9. GTK has
 * stopped working it out and has no call to set it, so this hands GTK's listener the event that a newer compositor sends.
 */
public final class OutputScale {
    private static final int MIN_GTK_MINOR = 18;
    /** The version of wl_surface that brought the event, and the event's place in a listener. */
    private static final int PREFERRED_SCALE_SINCE = 6;

    private static final int PREFERRED_SCALE = 2;

    /** A logical size is in whole pixels, so the scale that GTK derives from it is a little off. */
    private static final double ROUNDING = 0.01;

    private static final int MAX_SCALE = 8;

    private static boolean following;

    private OutputScale() {}

    public static boolean isNeeded(GdkDisplay display) {
        if (!display.typeName().contains("Wayland") || Gtk.getMinorVersion() < MIN_GTK_MINOR) {
            return false;
        }
        GdkWaylandDisplay wayland = GdkWaylandDisplay.cast(display);
        return !wayland.queryRegistry("wp_fractional_scale_manager_v1")
                && version(wayland.getWlCompositor()) < PREFERRED_SCALE_SINCE;
    }

    /** From now on, scales each surface that enters a monitor, tooltips and menus too. A surface must exist already. */
    public static void followAllSurfaces() {
        if (!following) {
            following = true;
            EmissionHook.add(
                    GdkWaylandSurface.type(),
                    "enter-monitor",
                    (surface, entered) -> apply(GdkWaylandSurface.cast(surface), entered.pointer(0, GdkMonitor::new)));
        }
    }

    /** Call it only where it {@linkplain #isNeeded is needed}. */
    public static void apply(GdkSurface surface, GdkMonitor monitor) {
        MemorySegment proxy = GdkWaylandSurface.cast(surface).getWlSurface();
        if (proxy.address() != 0 && monitor.address() != 0 && surface.getScaleFactor() != of(monitor)) {
            long listener = Downcall.pointer("wl_proxy_get_listener", proxy);
            Indirect.call(
                    word(listener + (long) PREFERRED_SCALE * Long.BYTES),
                    Downcall.pointer("wl_proxy_get_user_data", proxy),
                    proxy.address(),
                    of(monitor));
        }
    }

    /** Returns the whole scale to draw at. */
    public static int of(GdkMonitor monitor) {
        try (Arena arena = Arena.ofConfined()) {
            GdkRectangle size = new GdkRectangle(arena);
            monitor.getGeometry(size);
            // GTK divides the mode's width by the logical width even when the monitor is turned upright.
            double upright = monitor.getScale() * size.width() / size.height();
            double scale = size.height() > size.width() && upright > 1 - ROUNDING ? upright : monitor.getScale();
            return Math.clamp((long) Math.ceil(scale - ROUNDING), 1, MAX_SCALE);
        }
    }

    private static int version(MemorySegment proxy) {
        return Downcall.integer("wl_proxy_get_version", proxy);
    }

    private static long word(long address) {
        return Memory.at(address, Long.BYTES).get(JAVA_LONG, 0);
    }
}
