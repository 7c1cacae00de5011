package dev.livery.gtk;

import dev.livery.gtk.ffi.Downcall;
import java.lang.foreign.MemorySegment;

/** A choice from a list. */
public final class GtkDropDown extends GtkWidget {
    public GtkDropDown(long address) {
        super(address);
    }

    public static GtkDropDown create() {
        return new GtkDropDown(Downcall.pointer("gtk_drop_down_new", null, null));
    }

    public org.gnome.gtk.DropDown proxy() {
        return new org.gnome.gtk.DropDown(MemorySegment.ofAddress(address()));
    }
}
