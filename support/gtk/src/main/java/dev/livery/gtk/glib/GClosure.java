package dev.livery.gtk.glib;

import dev.livery.gtk.base.Pointer;
import dev.livery.gtk.ffi.Downcall;
import java.lang.foreign.MemorySegment;

/** A callback, as signals and sources take it. */
public final class GClosure extends Pointer {
    private static final int BYTES = 32;

    public GClosure(long address) {
        super(address);
    }

    public void invalidate() {
        Downcall.call("g_closure_invalidate", this);
    }

    public void ref() {
        Downcall.call("g_closure_ref", this);
    }

    public void unref() {
        Downcall.call("g_closure_unref", this);
    }

    /** Makes a closure that calls a marshaller, and holds a reference to it. */
    static GClosure create(MemorySegment marshal) {
        GClosure closure = new GClosure(Downcall.pointer("g_closure_new_simple", BYTES, null));
        closure.ref();
        Downcall.call("g_closure_set_marshal", closure, marshal);
        return closure;
    }
}
