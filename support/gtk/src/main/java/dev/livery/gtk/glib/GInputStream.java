package dev.livery.gtk.glib;

/** Bytes to read. */
public final class GInputStream extends GObject {
    public GInputStream(long address) {
        super(address);
    }
}
