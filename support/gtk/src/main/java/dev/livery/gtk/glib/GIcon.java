package dev.livery.gtk.glib;

/** An icon that is not yet loaded. */
public class GIcon extends GObject {
    public GIcon(long address) {
        super(address);
    }
}
