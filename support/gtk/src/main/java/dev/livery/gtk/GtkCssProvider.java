package dev.livery.gtk;

import dev.livery.gtk.ffi.Downcall;
import dev.livery.gtk.glib.GLib;
import dev.livery.gtk.glib.GObject;

/** A style sheet. */
public final class GtkCssProvider extends GObject {
    public GtkCssProvider(long address) {
        super(address);
    }

    public static GtkCssProvider create() {
        return new GtkCssProvider(Downcall.pointer("gtk_css_provider_new"));
    }

    public static GtkCssProvider of(org.gnome.gtk.CssProvider proxy) {
        return new GtkCssProvider(proxy.handle().address());
    }

    public void loadFromPath(String path) {
        Downcall.call("gtk_css_provider_load_from_path", this, path);
    }

    public void loadFromString(String string) {
        Downcall.call("gtk_css_provider_load_from_string", this, string);
    }

    public String toCss() {
        return GLib.takeString(Downcall.pointer("gtk_css_provider_to_string", this));
    }
}
