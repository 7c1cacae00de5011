package dev.livery.bar.internal.engine;

import static java.lang.foreign.ValueLayout.JAVA_LONG;

import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.invoke.MethodHandle;

/**
 * Gives one thread a C locale of its own. Lua takes its decimal point and its letters from the C library, where both
 * the JVM and GTK set the desktop's locale for the whole process.
 */
@SuppressWarnings("restricted")
final class ThreadLocale {
    private static final long GLOBAL = -1;
    /** LC_CTYPE, LC_NUMERIC, LC_COLLATE and LC_MESSAGES, whose translations would need the desktop's LC_CTYPE. */
    private static final long PLAIN_CATEGORIES = 1 | 1 << 1 | 1 << 3 | 1 << 5;
    /** The calls into GTK have this shape too, so the start pays for no second one. */
    private static final MethodHandle CALL = Linker.nativeLinker()
            .downcallHandle(FunctionDescriptor.of(
                    JAVA_LONG, JAVA_LONG, JAVA_LONG, JAVA_LONG, JAVA_LONG, JAVA_LONG, JAVA_LONG, JAVA_LONG, JAVA_LONG));

    private ThreadLocale() {}

    /** Makes the calling thread's numbers and letters those of C. Its dates are as the process has them now. */
    static void usePlain() {
        try (Arena arena = Arena.ofConfined()) {
            long plain = call(
                    "newlocale", PLAIN_CATEGORIES, arena.allocateFrom("C").address(), call("duplocale", GLOBAL, 0, 0));
            long before = plain == 0 ? GLOBAL : call("uselocale", plain, 0, 0);
            if (before != GLOBAL && before != 0) {
                call("freelocale", before, 0, 0);
            }
        }
    }

    private static long call(String function, long first, long second, long third) {
        try {
            return (long) CALL.invokeExact(
                    Linker.nativeLinker().defaultLookup().findOrThrow(function),
                    first,
                    second,
                    third,
                    0L,
                    0L,
                    0L,
                    0L,
                    0L);
        } catch (Throwable e) {
            throw new IllegalStateException("cannot call " + function, e);
        }
    }
}
