package dev.livery.gtk.glib;

/** A way to stop an operation that runs in the background. */
public final class GCancellable extends GObject {
    public GCancellable(long address) {
        super(address);
    }
}
