package dev.livery.gtk;

import dev.livery.gtk.ffi.Downcall;
import java.lang.foreign.MemorySegment;

/** A line between widgets. */
public final class GtkSeparator extends GtkWidget {
    public GtkSeparator(long address) {
        super(address);
    }

    public static GtkSeparator create(GtkOrientation orientation) {
        return new GtkSeparator(Downcall.pointer("gtk_separator_new", orientation));
    }

    public org.gnome.gtk.Separator proxy() {
        return new org.gnome.gtk.Separator(MemorySegment.ofAddress(address()));
    }
}
