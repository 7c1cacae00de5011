package dev.livery.gtk.libc;

import dev.livery.gtk.base.Libraries;
import dev.livery.gtk.ffi.Downcall;

/** The few functions of the C library that a program on GTK needs. */
public final class Libc {
    private static final int RTLD_LAZY_GLOBAL = 0x101;
    private static final int M_MMAP_THRESHOLD = -3;

    private Libc() {}

    /** Loads a library whose symbols come before those of all that are loaded later, and returns whether it loaded. */
    public static boolean preload(String library) {
        return Downcall.pointer("dlopen", library, RTLD_LAZY_GLOBAL) != 0;
    }

    /** Has each block of this size go back to the system when it is freed. The GNU library would come to keep them. */
    public static void returnBlocksFrom(int bytes) {
        if (Libraries.find("mallopt") != null) {
            Downcall.call("mallopt", M_MMAP_THRESHOLD, bytes);
        }
    }

    /** Gives free memory back to the system, where the C library can. */
    public static void trimHeap() {
        if (Libraries.find("malloc_trim") != null) {
            Downcall.call("malloc_trim", 0L);
        }
    }
}
