package dev.livery.gtk;

import dev.livery.gtk.ffi.Downcall;
import dev.livery.gtk.gdk.GdkDisplay;
import dev.livery.gtk.glib.GObject;

/** The icons of a display. */
public final class GtkIconTheme extends GObject {
    public GtkIconTheme(long address) {
        super(address);
    }

    public static GtkIconTheme getForDisplay(GdkDisplay display) {
        return new GtkIconTheme(Downcall.pointer("gtk_icon_theme_get_for_display", display));
    }

    public boolean hasIcon(String iconName) {
        return Downcall.flag("gtk_icon_theme_has_icon", this, iconName);
    }
}
