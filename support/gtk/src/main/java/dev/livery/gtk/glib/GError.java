package dev.livery.gtk.glib;

import dev.livery.gtk.base.Pointer;
import dev.livery.gtk.ffi.Memory;
import java.lang.foreign.ValueLayout;

/** Why a call failed. */
public final class GError extends Pointer {
    public GError(long address) {
        super(address);
    }

    /** Returns the message, which follows the domain and the code. */
    public String message() {
        return Memory.string(Memory.at(address(), 16).get(ValueLayout.JAVA_LONG, 8));
    }
}
