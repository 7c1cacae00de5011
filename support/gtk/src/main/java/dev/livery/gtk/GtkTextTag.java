package dev.livery.gtk;

import dev.livery.gtk.ffi.Downcall;
import dev.livery.gtk.glib.GObject;

/** A style for ranges of text. */
public final class GtkTextTag extends GObject {
    public GtkTextTag(long address) {
        super(address);
    }

    public static GtkTextTag create() {
        return new GtkTextTag(Downcall.pointer("gtk_text_tag_new", (Object) null));
    }
}
