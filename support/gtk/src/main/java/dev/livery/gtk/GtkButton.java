package dev.livery.gtk;

import dev.livery.gtk.ffi.Downcall;
import java.lang.foreign.MemorySegment;
import org.jspecify.annotations.Nullable;

/** A button. */
public final class GtkButton extends GtkWidget {
    public GtkButton(long address) {
        super(address);
    }

    public static GtkButton create() {
        return new GtkButton(Downcall.pointer("gtk_button_new"));
    }

    public static GtkButton createWithLabel(String label) {
        return new GtkButton(Downcall.pointer("gtk_button_new_with_label", label));
    }

    public org.gnome.gtk.Button proxy() {
        return new org.gnome.gtk.Button(MemorySegment.ofAddress(address()));
    }

    public void setChild(@Nullable GtkWidget child) {
        Downcall.call("gtk_button_set_child", this, child);
    }

    public void setHasFrame(boolean hasFrame) {
        Downcall.call("gtk_button_set_has_frame", this, hasFrame);
    }
}
