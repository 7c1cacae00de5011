package dev.livery.gtk;

import dev.livery.gtk.ffi.Downcall;
import java.util.Set;

/** Takes the wheel. */
public final class GtkEventControllerScroll extends GtkEventController {
    public GtkEventControllerScroll(long address) {
        super(address);
    }

    public static GtkEventControllerScroll create(Set<GtkEventControllerScrollFlags> flags) {
        return new GtkEventControllerScroll(Downcall.pointer("gtk_event_controller_scroll_new", flags));
    }
}
