package dev.livery.gtk.gdk;

import dev.livery.gtk.base.Pointer;

/** What an input device or a surface reports. */
public final class GdkEvent extends Pointer {
    public GdkEvent(long address) {
        super(address);
    }
}
