package dev.livery.gtk;

import dev.livery.gtk.ffi.Downcall;
import dev.livery.gtk.glib.GObject;

/** The tags of a text buffer. */
public final class GtkTextTagTable extends GObject {
    public GtkTextTagTable(long address) {
        super(address);
    }

    public boolean add(GtkTextTag tag) {
        return Downcall.flag("gtk_text_tag_table_add", this, tag);
    }
}
