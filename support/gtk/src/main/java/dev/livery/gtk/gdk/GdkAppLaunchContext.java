package dev.livery.gtk.gdk;

import dev.livery.gtk.glib.GAppLaunchContext;

/** What a display tells the programs that are started on it. */
public final class GdkAppLaunchContext extends GAppLaunchContext {
    public GdkAppLaunchContext(long address) {
        super(address);
    }
}
