package dev.livery.bar.internal.system;

import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_LONG;

import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.invoke.MethodHandle;

/** The few system calls that Java has no class for. Every argument and result is a machine word. */
@SuppressWarnings("restricted")
final class Libc {
    private static final MethodHandle CALL = Linker.nativeLinker()
            .downcallHandle(FunctionDescriptor.of(JAVA_INT, JAVA_LONG, JAVA_LONG, JAVA_LONG, JAVA_LONG));

    static final int DATAGRAMS_CLOSED_ON_EXEC = 2 | 0x80000;

    private Libc() {}

    static int call(String function, long first, long second, long third) {
        try {
            return (int) CALL.invokeExact(
                    Linker.nativeLinker().defaultLookup().findOrThrow(function), first, second, third, 0L);
        } catch (Throwable e) {
            throw new IllegalStateException("cannot call " + function, e);
        }
    }
}
