package dev.livery.gtk;

import dev.livery.gtk.ffi.Downcall;

/** Takes keys. */
public final class GtkEventControllerKey extends GtkEventController {
    public GtkEventControllerKey(long address) {
        super(address);
    }

    public static GtkEventControllerKey create() {
        return new GtkEventControllerKey(Downcall.pointer("gtk_event_controller_key_new"));
    }
}
