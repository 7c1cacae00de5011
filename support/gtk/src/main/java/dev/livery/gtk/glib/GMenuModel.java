package dev.livery.gtk.glib;

/** The items of a menu. */
public final class GMenuModel extends GObject {
    public GMenuModel(long address) {
        super(address);
    }

    public static GMenuModel of(org.gnome.gio.MenuModel proxy) {
        return new GMenuModel(proxy.handle().address());
    }
}
