package dev.livery.gtk;

import dev.livery.gtk.ffi.Downcall;
import java.lang.foreign.MemorySegment;

/** A list that makes widgets only for the rows in view. */
public final class GtkListView extends GtkWidget {
    public GtkListView(long address) {
        super(address);
    }

    public static GtkListView create() {
        return new GtkListView(Downcall.pointer("gtk_list_view_new", null, null));
    }

    public org.gnome.gtk.ListView proxy() {
        return new org.gnome.gtk.ListView(MemorySegment.ofAddress(address()));
    }
}
