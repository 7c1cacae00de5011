package dev.livery.gtk;

import dev.livery.gtk.ffi.Downcall;
import java.lang.foreign.MemorySegment;

/** A field for a number, with buttons that step it. */
public final class GtkSpinButton extends GtkWidget {
    public GtkSpinButton(long address) {
        super(address);
    }

    public static GtkSpinButton create() {
        return new GtkSpinButton(Downcall.pointer("gtk_spin_button_new_with_range", 0.0, 1.0, 1.0));
    }

    public org.gnome.gtk.SpinButton proxy() {
        return new org.gnome.gtk.SpinButton(MemorySegment.ofAddress(address()));
    }
}
