package dev.livery.gtk.gdk;

import dev.livery.gtk.ffi.Downcall;
import dev.livery.gtk.glib.GObject;
import org.jspecify.annotations.Nullable;

/** A drag, as its source sees it. */
public final class GdkDrag extends GObject {
    public GdkDrag(long address) {
        super(address);
    }

    /** The caller must release the result. */
    public static @Nullable GdkDrag begin(
            GdkSurface surface,
            GdkDevice device,
            GdkContentProvider content,
            GdkDragAction actions,
            double dx,
            double dy) {
        long result = Downcall.pointer("gdk_drag_begin", surface, device, content, actions, dx, dy);
        return result == 0 ? null : new GdkDrag(result);
    }

    public void dropDone(boolean success) {
        Downcall.call("gdk_drag_drop_done", this, success);
    }

    public void setHotspot(int hotX, int hotY) {
        Downcall.call("gdk_drag_set_hotspot", this, hotX, hotY);
    }
}
