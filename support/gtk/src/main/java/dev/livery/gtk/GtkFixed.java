package dev.livery.gtk;

import dev.livery.gtk.ffi.Downcall;
import java.lang.foreign.MemorySegment;

/** Children at given places. */
public final class GtkFixed extends GtkWidget {
    public GtkFixed(long address) {
        super(address);
    }

    public static GtkFixed create() {
        return new GtkFixed(Downcall.pointer("gtk_fixed_new"));
    }

    public org.gnome.gtk.Fixed proxy() {
        return new org.gnome.gtk.Fixed(MemorySegment.ofAddress(address()));
    }
}
