package dev.livery.gtk;

import dev.livery.gtk.ffi.Downcall;
import dev.livery.gtk.glib.GObject;

/** An order of items. */
public final class GtkCustomSorter extends GObject {
    public GtkCustomSorter(long address) {
        super(address);
    }

    /** Makes one to which all items are equal. The caller must release it. */
    public static GtkCustomSorter create() {
        return new GtkCustomSorter(Downcall.pointer("gtk_custom_sorter_new", null, null, null));
    }
}
