package dev.livery.gtk;

import dev.livery.gtk.ffi.Downcall;
import dev.livery.gtk.gdk.GdkEvent;
import dev.livery.gtk.glib.GObject;
import org.jspecify.annotations.Nullable;

/** What takes events for a widget. */
public class GtkEventController extends GObject {
    public GtkEventController(long address) {
        super(address);
    }

    public @Nullable GdkEvent getCurrentEvent() {
        long event = Downcall.pointer("gtk_event_controller_get_current_event", this);
        return event == 0 ? null : new GdkEvent(event);
    }

    public void setPropagationPhase(GtkPropagationPhase phase) {
        Downcall.call("gtk_event_controller_set_propagation_phase", this, phase);
    }
}
