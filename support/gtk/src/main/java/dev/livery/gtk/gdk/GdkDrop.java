package dev.livery.gtk.gdk;

import dev.livery.gtk.ffi.Downcall;
import dev.livery.gtk.glib.GObject;

/** A drag, as its target sees it. */
public final class GdkDrop extends GObject {
    public GdkDrop(long address) {
        super(address);
    }

    public void finish(GdkDragAction action) {
        Downcall.call("gdk_drop_finish", this, action);
    }
}
