package dev.livery.gtk;

import dev.livery.gtk.ffi.Downcall;
import dev.livery.gtk.glib.GObject;

/** Asks by signals for the widgets of a list's items. */
public final class GtkSignalListItemFactory extends GObject {
    public GtkSignalListItemFactory(long address) {
        super(address);
    }

    public static GtkSignalListItemFactory create() {
        return new GtkSignalListItemFactory(Downcall.pointer("gtk_signal_list_item_factory_new"));
    }
}
