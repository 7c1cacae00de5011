package dev.livery.gtk;

import dev.livery.gtk.ffi.Downcall;
import java.lang.foreign.MemorySegment;
import org.jspecify.annotations.Nullable;

/** A check box or a radio button. */
public final class GtkCheckButton extends GtkWidget {
    public GtkCheckButton(long address) {
        super(address);
    }

    public static GtkCheckButton create() {
        return new GtkCheckButton(Downcall.pointer("gtk_check_button_new"));
    }

    public org.gnome.gtk.CheckButton proxy() {
        return new org.gnome.gtk.CheckButton(MemorySegment.ofAddress(address()));
    }

    public void setActive(boolean setting) {
        Downcall.call("gtk_check_button_set_active", this, setting);
    }

    public void setGroup(@Nullable GtkCheckButton group) {
        Downcall.call("gtk_check_button_set_group", this, group);
    }

    public void setInconsistent(boolean inconsistent) {
        Downcall.call("gtk_check_button_set_inconsistent", this, inconsistent);
    }
}
