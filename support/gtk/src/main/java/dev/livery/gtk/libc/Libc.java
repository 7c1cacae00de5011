package dev.livery.gtk.libc;

import dev.livery.gtk.base.Libraries;
import dev.livery.gtk.ffi.Downcall;

/** The two functions of the C library that a program on GTK needs. */
public final class Libc {
    private static final int RTLD_LAZY_GLOBAL = 0x101;

    private Libc() {}

    /** Loads a library whose symbols come before those of all that are loaded later, and returns whether it loaded. */
    public static boolean preload(String library) {
        return Downcall.pointer("dlopen", library, RTLD_LAZY_GLOBAL) != 0;
    }

    /** Gives free memory back to the system, where the C library can. */
    public static void trimHeap() {
        if (Libraries.find("malloc_trim") != null) {
            Downcall.call("malloc_trim", 0L);
        }
    }
}
