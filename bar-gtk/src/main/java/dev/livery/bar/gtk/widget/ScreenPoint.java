package dev.livery.bar.gtk.widget;

import static dev.livery.gtk.wayland.GtkLayerShellEdge.BOTTOM;
import static dev.livery.gtk.wayland.GtkLayerShellEdge.LEFT;
import static dev.livery.gtk.wayland.GtkLayerShellEdge.RIGHT;
import static dev.livery.gtk.wayland.GtkLayerShellEdge.TOP;

import dev.livery.gtk.GtkWidget;
import dev.livery.gtk.GtkWindow;
import dev.livery.gtk.gdk.GdkDisplay;
import dev.livery.gtk.gdk.GdkMonitor;
import dev.livery.gtk.gdk.GdkRectangle;
import dev.livery.gtk.gdk.GdkSurface;
import dev.livery.gtk.gdk.GrapheneRect;
import dev.livery.gtk.wayland.GtkLayerShell;
import dev.livery.gtk.wayland.GtkLayerShellEdge;
import java.lang.foreign.Arena;

/** A place among all monitors. Wayland does not tell it, so it is worked out from a layer surface's anchors and margins. */
record ScreenPoint(int x, int y) {

    /** Takes a point of a widget. In an ordinary window, the result counts from the window's corner. */
    static ScreenPoint of(GtkWidget widget, int x, int y) {
        GtkWindow window = widget.window();
        try (Arena arena = Arena.ofConfined()) {
            GrapheneRect bounds = new GrapheneRect(arena);
            if (window == null || !widget.computeBounds(window, bounds)) {
                return new ScreenPoint(x, y);
            }
            // A widget's own points count from inside its padding, which its bounds include.
            int left = Math.round(bounds.x() + (bounds.width() - widget.getWidth()) / 2) + x;
            int top = Math.round(bounds.y() + (bounds.height() - widget.getHeight()) / 2) + y;
            GdkSurface surface = window.getSurface();
            GdkMonitor monitor = surface != null && GtkLayerShell.isLayerWindow(window)
                    ? GdkDisplay.requireDefault().getMonitorAtSurface(surface)
                    : null;
            if (monitor == null) {
                return new ScreenPoint(left, top);
            }
            GdkRectangle area = new GdkRectangle(arena);
            monitor.getGeometry(area);
            return new ScreenPoint(
                    area.x() + offset(window, LEFT, RIGHT, area.width() - window.getWidth()) + left,
                    area.y() + offset(window, TOP, BOTTOM, area.height() - window.getHeight()) + top);
        }
    }

    /** Returns how far a window lies from its monitor's near edge, if it leaves so much of that side free. */
    private static int offset(GtkWindow window, GtkLayerShellEdge near, GtkLayerShellEdge far, int free) {
        if (GtkLayerShell.getAnchor(window, near)) {
            return GtkLayerShell.getMargin(window, near);
        }
        return GtkLayerShell.getAnchor(window, far) ? free - GtkLayerShell.getMargin(window, far) : free / 2;
    }
}
