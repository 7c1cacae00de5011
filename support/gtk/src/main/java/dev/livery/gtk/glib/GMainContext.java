package dev.livery.gtk.glib;

import dev.livery.gtk.base.Pointer;
import dev.livery.gtk.ffi.Downcall;

/** The sources of a main loop. */
public final class GMainContext extends Pointer {
    public GMainContext(long address) {
        super(address);
    }

    public static GMainContext getDefault() {
        return new GMainContext(Downcall.pointer("g_main_context_default"));
    }

    public boolean acquire() {
        return Downcall.flag("g_main_context_acquire", this);
    }

    public void iteration(boolean mayBlock) {
        Downcall.call("g_main_context_iteration", this, mayBlock);
    }

    public void release() {
        Downcall.call("g_main_context_release", this);
    }

    public void wakeup() {
        Downcall.call("g_main_context_wakeup", this);
    }
}
