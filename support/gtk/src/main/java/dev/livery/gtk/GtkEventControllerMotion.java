package dev.livery.gtk;

import dev.livery.gtk.ffi.Downcall;

/** Follows the pointer. */
public final class GtkEventControllerMotion extends GtkEventController {
    public GtkEventControllerMotion(long address) {
        super(address);
    }

    public static GtkEventControllerMotion create() {
        return new GtkEventControllerMotion(Downcall.pointer("gtk_event_controller_motion_new"));
    }

    public boolean containsPointer() {
        return Downcall.flag("gtk_event_controller_motion_contains_pointer", this);
    }
}
