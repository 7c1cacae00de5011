package dev.livery.gtk;

import dev.livery.gtk.ffi.Downcall;

/** A gesture of one button or finger. */
public class GtkGestureSingle extends GtkGesture {
    public GtkGestureSingle(long address) {
        super(address);
    }

    public int getCurrentButton() {
        return Downcall.integer("gtk_gesture_single_get_current_button", this);
    }

    public void setButton(int button) {
        Downcall.call("gtk_gesture_single_set_button", this, button);
    }
}
