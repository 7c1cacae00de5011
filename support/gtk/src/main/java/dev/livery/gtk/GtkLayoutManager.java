package dev.livery.gtk;

import dev.livery.gtk.glib.GObject;

/** What measures and places a widget's children. */
public class GtkLayoutManager extends GObject {
    public GtkLayoutManager(long address) {
        super(address);
    }
}
