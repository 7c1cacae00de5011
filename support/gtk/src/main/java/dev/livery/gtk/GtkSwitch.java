package dev.livery.gtk;

import dev.livery.gtk.ffi.Downcall;
import java.lang.foreign.MemorySegment;

/** A switch that is on or off. */
public final class GtkSwitch extends GtkWidget {
    public GtkSwitch(long address) {
        super(address);
    }

    public static GtkSwitch create() {
        return new GtkSwitch(Downcall.pointer("gtk_switch_new"));
    }

    public org.gnome.gtk.Switch proxy() {
        return new org.gnome.gtk.Switch(MemorySegment.ofAddress(address()));
    }
}
