package dev.livery.gtk;

import dev.livery.gtk.ffi.Downcall;
import dev.livery.gtk.glib.GObject;

/** A place in a text buffer that moves with the text. */
public final class GtkTextMark extends GObject {
    public GtkTextMark(long address) {
        super(address);
    }

    public void setVisible(boolean setting) {
        Downcall.call("gtk_text_mark_set_visible", this, setting);
    }
}
