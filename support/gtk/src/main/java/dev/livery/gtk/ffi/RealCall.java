package dev.livery.gtk.ffi;

import static java.lang.foreign.ValueLayout.JAVA_DOUBLE;
import static java.lang.foreign.ValueLayout.JAVA_LONG;

import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemorySegment;
import java.lang.invoke.MethodHandle;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * As {@link WordCall}, for functions of up to four words and four doubles or floats. One handle serves only where the
 * two kinds fill registers of their own, whatever their order, and a float is the lower half of its register.
 */
@SuppressWarnings("restricted")
final class RealCall {
    private static final int MAX_COUNT = 4;
    private static final boolean HAS_OWN_REGISTERS =
            !System.getProperty("os.name", "").startsWith("Windows")
                    && List.of("amd64", "x86_64", "aarch64").contains(System.getProperty("os.arch", ""));

    private static final class Linked {
        static final MethodHandle CALL = Linker.nativeLinker()
                .downcallHandle(FunctionDescriptor.of(JAVA_LONG, JAVA_LONG, JAVA_LONG, JAVA_LONG, JAVA_LONG)
                        .appendArgumentLayouts(JAVA_DOUBLE, JAVA_DOUBLE, JAVA_DOUBLE, JAVA_DOUBLE));
    }

    private RealCall() {}

    static boolean isReal(@Nullable Object argument) {
        return argument instanceof Double || argument instanceof Float;
    }

    static boolean fits(int words, int reals) {
        return HAS_OWN_REGISTERS && words <= MAX_COUNT && reals <= MAX_COUNT;
    }

    static long invoke(MemorySegment function, @Nullable Object[] arguments, long[] values) throws Throwable {
        long[] words = new long[MAX_COUNT];
        double[] reals = new double[MAX_COUNT];
        int word = 0;
        int real = 0;
        for (int i = 0; i < arguments.length; i++) {
            if (isReal(arguments[i])) {
                reals[real++] = Double.longBitsToDouble(values[i]);
            } else {
                words[word++] = values[i];
            }
        }
        return (long) Linked.CALL.invokeExact(
                function, words[0], words[1], words[2], words[3], reals[0], reals[1], reals[2], reals[3]);
    }
}
