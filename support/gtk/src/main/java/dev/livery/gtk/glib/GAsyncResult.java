package dev.livery.gtk.glib;

/** The outcome of an operation that ran in the background. */
public final class GAsyncResult extends GObject {
    public GAsyncResult(long address) {
        super(address);
    }
}
