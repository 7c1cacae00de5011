package dev.livery.bar.internal.libc;

import static java.lang.foreign.ValueLayout.JAVA_LONG;

import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemorySegment;
import java.lang.invoke.MethodHandle;
import java.util.Arrays;

/** The few functions of the C library that Java has no class for. Every argument is a machine word. */
@SuppressWarnings("restricted")
public final class Libc {
    public static final int CLOSED_ON_EXEC = 0x80000;
    public static final int NON_BLOCKING = 0x800;
    public static final int DATAGRAMS_CLOSED_ON_EXEC = 2 | CLOSED_ON_EXEC;

    /** The calls into GTK have this shape too, so the start pays for no second one. */
    private static final MethodHandle CALL = Linker.nativeLinker()
            .downcallHandle(FunctionDescriptor.of(
                    JAVA_LONG, JAVA_LONG, JAVA_LONG, JAVA_LONG, JAVA_LONG, JAVA_LONG, JAVA_LONG, JAVA_LONG, JAVA_LONG));

    private Libc() {}

    /** Calls a function that returns an {@code int}, or a count that fits in one. */
    public static int call(String function, long... arguments) {
        return (int) pointer(function, arguments);
    }

    public static long pointer(String function, long... arguments) {
        long[] all = Arrays.copyOf(arguments, 8);
        try {
            return (long)
                    CALL.invokeExact(address(function), all[0], all[1], all[2], all[3], all[4], all[5], all[6], all[7]);
        } catch (Throwable e) {
            throw new IllegalStateException("cannot call " + function, e);
        }
    }

    /**
     * Keeps a signal from ending the process. Commands would inherit an ignored signal, and a shell could then not trap
     * it, so it gets a function without effect as its handler.
     */
    public static void disarm(int signal) {
        call("signal", signal, address("getpid").address());
    }

    public static MemorySegment address(String function) {
        return Linker.nativeLinker().defaultLookup().findOrThrow(function);
    }
}
