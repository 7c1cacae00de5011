package dev.livery.gtk;

import dev.livery.gtk.ffi.Downcall;
import dev.livery.gtk.gdk.GdkDisplay;
import dev.livery.gtk.glib.GObject;

/** The settings of a display, which are its properties. */
public final class GtkSettings extends GObject {
    public GtkSettings(long address) {
        super(address);
    }

    public static GtkSettings getForDisplay(GdkDisplay display) {
        return new GtkSettings(Downcall.pointer("gtk_settings_get_for_display", display));
    }

    public void resetProperty(String name) {
        Downcall.call("gtk_settings_reset_property", this, name);
    }
}
