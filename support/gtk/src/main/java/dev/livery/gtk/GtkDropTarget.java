package dev.livery.gtk;

import dev.livery.gtk.ffi.Downcall;
import dev.livery.gtk.gdk.GdkDragAction;
import dev.livery.gtk.glib.GType;

/** Takes drops of one type. */
public final class GtkDropTarget extends GtkEventController {
    public GtkDropTarget(long address) {
        super(address);
    }

    public static GtkDropTarget create(GType type, GdkDragAction actions) {
        return new GtkDropTarget(Downcall.pointer("gtk_drop_target_new", type, actions));
    }
}
