package dev.livery.gtk.wayland;

import dev.livery.gtk.GtkWindow;
import dev.livery.gtk.base.Libraries;
import dev.livery.gtk.ffi.Downcall;
import dev.livery.gtk.gdk.GdkMonitor;

/** gtk4-layer-shell, which java-gi has no bindings for. */
public final class GtkLayerShell {

    private GtkLayerShell() {}

    public static boolean isSupported() {
        return Downcall.flag("gtk_layer_is_supported");
    }

    /** This one may be called whether or not the library is loaded. */
    public static boolean isLayerWindow(GtkWindow window) {
        return Libraries.find("gtk_layer_is_layer_window") != null
                && Downcall.flag("gtk_layer_is_layer_window", window);
    }

    public static boolean getAnchor(GtkWindow window, GtkLayerShellEdge edge) {
        return Downcall.flag("gtk_layer_get_anchor", window, edge);
    }

    public static int getMargin(GtkWindow window, GtkLayerShellEdge edge) {
        return Downcall.integer("gtk_layer_get_margin", window, edge);
    }

    public static void initForWindow(GtkWindow window) {
        Downcall.call("gtk_layer_init_for_window", window);
    }

    public static void setLayer(GtkWindow window, GtkLayerShellLayer layer) {
        Downcall.call("gtk_layer_set_layer", window, layer);
    }

    public static void setNamespace(GtkWindow window, String name) {
        Downcall.call("gtk_layer_set_namespace", window, name);
    }

    public static void setAnchor(GtkWindow window, GtkLayerShellEdge edge, boolean anchored) {
        Downcall.call("gtk_layer_set_anchor", window, edge, anchored);
    }

    public static void setMargin(GtkWindow window, GtkLayerShellEdge edge, int pixels) {
        Downcall.call("gtk_layer_set_margin", window, edge, pixels);
    }

    public static void setMonitor(GtkWindow window, GdkMonitor monitor) {
        Downcall.call("gtk_layer_set_monitor", window, monitor);
    }

    public static void setExclusiveZone(GtkWindow window, int pixels) {
        Downcall.call("gtk_layer_set_exclusive_zone", window, pixels);
    }

    public static void autoExclusiveZoneEnable(GtkWindow window) {
        Downcall.call("gtk_layer_auto_exclusive_zone_enable", window);
    }

    public static void setKeyboardMode(GtkWindow window, GtkLayerShellKeyboardMode mode) {
        Downcall.call("gtk_layer_set_keyboard_mode", window, mode);
    }
}
