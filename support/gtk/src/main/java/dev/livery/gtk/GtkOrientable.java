package dev.livery.gtk;

import dev.livery.gtk.ffi.Downcall;

/** A widget that can lie across or down. */
public interface GtkOrientable {
    default void setOrientation(GtkOrientation orientation) {
        Downcall.call("gtk_orientable_set_orientation", this, orientation);
    }
}
