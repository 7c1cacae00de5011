package dev.livery.gtk;

import dev.livery.gtk.ffi.Downcall;

/** Takes clicks. */
public final class GtkGestureClick extends GtkGestureSingle {
    public GtkGestureClick(long address) {
        super(address);
    }

    public static GtkGestureClick create() {
        return new GtkGestureClick(Downcall.pointer("gtk_gesture_click_new"));
    }
}
