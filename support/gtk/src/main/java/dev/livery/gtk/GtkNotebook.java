package dev.livery.gtk;

import dev.livery.gtk.ffi.Downcall;
import java.lang.foreign.MemorySegment;

/** Pages under a row of tabs. */
public final class GtkNotebook extends GtkWidget {
    public GtkNotebook(long address) {
        super(address);
    }

    public static GtkNotebook create() {
        return new GtkNotebook(Downcall.pointer("gtk_notebook_new"));
    }

    public org.gnome.gtk.Notebook proxy() {
        return new org.gnome.gtk.Notebook(MemorySegment.ofAddress(address()));
    }
}
