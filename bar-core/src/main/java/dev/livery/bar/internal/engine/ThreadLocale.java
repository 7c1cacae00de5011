package dev.livery.bar.internal.engine;

import dev.livery.bar.internal.libc.Libc;
import java.lang.foreign.Arena;

/**
 * Gives one thread a C locale of its own. Lua takes its decimal point and its letters from the C library, where both
 * the JVM and GTK set the desktop's locale for the whole process.
 */
final class ThreadLocale {
    private static final long GLOBAL = -1;
    /** LC_CTYPE, LC_NUMERIC, LC_COLLATE and LC_MESSAGES, whose translations would need the desktop's LC_CTYPE. */
    private static final long PLAIN_CATEGORIES = 1 | 1 << 1 | 1 << 3 | 1 << 5;

    private ThreadLocale() {}

    /** Makes the calling thread's numbers and letters those of C. Its dates are as the process has them now. */
    static void usePlain() {
        try (Arena arena = Arena.ofConfined()) {
            long plain = Libc.pointer(
                    "newlocale",
                    PLAIN_CATEGORIES,
                    arena.allocateFrom("C").address(),
                    Libc.pointer("duplocale", GLOBAL));
            long before = plain == 0 ? GLOBAL : Libc.pointer("uselocale", plain);
            if (before != GLOBAL && before != 0) {
                Libc.call("freelocale", before);
            }
        }
    }
}
