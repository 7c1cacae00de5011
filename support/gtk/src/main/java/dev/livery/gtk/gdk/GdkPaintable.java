package dev.livery.gtk.gdk;

import dev.livery.gtk.glib.GObject;

/** Anything that can be drawn at a size. */
public class GdkPaintable extends GObject {
    public GdkPaintable(long address) {
        super(address);
    }
}
