package dev.livery.gtk;

import dev.livery.gtk.ffi.Downcall;
import dev.livery.gtk.glib.GObject;

/** What takes events for a widget. */
public class GtkEventController extends GObject {
    public GtkEventController(long address) {
        super(address);
    }

    public void setPropagationPhase(GtkPropagationPhase phase) {
        Downcall.call("gtk_event_controller_set_propagation_phase", this, phase);
    }
}
