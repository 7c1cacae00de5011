package dev.livery.gtk;

import dev.livery.gtk.ffi.Downcall;

/** Lays children out in a row or a column. */
public final class GtkBoxLayout extends GtkLayoutManager {
    public GtkBoxLayout(long address) {
        super(address);
    }

    public static GtkBoxLayout create(GtkOrientation orientation) {
        return new GtkBoxLayout(Downcall.pointer("gtk_box_layout_new", orientation));
    }
}
