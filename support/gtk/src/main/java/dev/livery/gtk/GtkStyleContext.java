package dev.livery.gtk;

import dev.livery.gtk.ffi.Downcall;
import dev.livery.gtk.gdk.GdkDisplay;
import dev.livery.gtk.gdk.GdkRGBA;
import dev.livery.gtk.glib.GObject;

/** The style of a widget, and the style sheets of a display. */
public final class GtkStyleContext extends GObject {
    public GtkStyleContext(long address) {
        super(address);
    }

    public static void addProviderForDisplay(GdkDisplay display, GtkCssProvider provider, int priority) {
        Downcall.call("gtk_style_context_add_provider_for_display", display, provider, priority);
    }

    public static void removeProviderForDisplay(GdkDisplay display, GtkCssProvider provider) {
        Downcall.call("gtk_style_context_remove_provider_for_display", display, provider);
    }

    /** Styles this widget alone. Its children get only what they inherit. */
    public void addProvider(GtkCssProvider provider, int priority) {
        Downcall.call("gtk_style_context_add_provider", this, provider, priority);
    }

    public boolean lookupColor(String colorName, GdkRGBA color) {
        return Downcall.flag("gtk_style_context_lookup_color", this, colorName, color);
    }

    public void getBorder(GtkBorder border) {
        Downcall.call("gtk_style_context_get_border", this, border);
    }
}
