package dev.livery.gtk;

import dev.livery.gtk.ffi.Downcall;
import dev.livery.gtk.gdk.GdkDrag;
import org.jspecify.annotations.Nullable;

/** What follows the pointer during a drag. */
public final class GtkDragIcon extends GtkRoot {
    public GtkDragIcon(long address) {
        super(address);
    }

    public static GtkDragIcon getForDrag(GdkDrag drag) {
        return new GtkDragIcon(Downcall.pointer("gtk_drag_icon_get_for_drag", drag));
    }

    public void setChild(@Nullable GtkWidget child) {
        Downcall.call("gtk_drag_icon_set_child", this, child);
    }
}
