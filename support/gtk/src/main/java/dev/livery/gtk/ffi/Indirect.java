package dev.livery.gtk.ffi;

import java.lang.foreign.MemorySegment;
import java.util.Arrays;

/** Calls a C function that has an address but no name, such as one of a listener's. */
public final class Indirect {
    private Indirect() {}

    /** Takes integers and pointers. */
    public static void call(long function, long... words) {
        try {
            WordCall.invoke(MemorySegment.ofAddress(function), Arrays.copyOf(words, WordCall.MAX_WORDS));
        } catch (Throwable e) {
            throw new IllegalStateException("cannot call the function at " + Long.toHexString(function), e);
        }
    }
}
