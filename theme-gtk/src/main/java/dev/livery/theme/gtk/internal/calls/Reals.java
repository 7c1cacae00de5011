package dev.livery.theme.gtk.internal.calls;

import static java.lang.foreign.ValueLayout.JAVA_DOUBLE;
import static java.lang.foreign.ValueLayout.JAVA_LONG;

import dev.livery.theme.Platform;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemorySegment;
import java.lang.invoke.MethodHandle;
import java.util.List;

/**
 * As {@link Words}, for functions of up to four words and four doubles or floats. One handle serves only where the two
 * kinds fill registers of their own, whatever their order, and a float is the lower half of its register.
 */
@SuppressWarnings("restricted")
final class Reals {
    private static final int MAX_COUNT = 4;
    private static final boolean HAS_OWN_REGISTERS = Platform.current() != Platform.WINDOWS
            && List.of("amd64", "x86_64", "aarch64").contains(System.getProperty("os.arch", ""));

    private static final class Linked {
        static final MethodHandle CALL = Linker.nativeLinker()
                .downcallHandle(FunctionDescriptor.of(JAVA_LONG, JAVA_LONG, JAVA_LONG, JAVA_LONG, JAVA_LONG)
                        .appendArgumentLayouts(JAVA_DOUBLE, JAVA_DOUBLE, JAVA_DOUBLE, JAVA_DOUBLE));
    }

    private Reals() {}

    static boolean fit(Object[] values) {
        int words = 0;
        int reals = 0;
        for (Object value : values) {
            words += Words.isWord(value) ? 1 : 0;
            reals += value instanceof Double || value instanceof Float ? 1 : 0;
        }
        return HAS_OWN_REGISTERS && words <= MAX_COUNT && reals <= MAX_COUNT && words + reals == values.length;
    }

    static long call(MemorySegment function, Object[] values) throws Throwable {
        long[] words = new long[MAX_COUNT];
        double[] reals = new double[MAX_COUNT];
        int word = 0;
        int real = 0;
        for (Object value : values) {
            if (value instanceof Double number) {
                reals[real++] = number;
            } else if (value instanceof Float number) {
                reals[real++] = Double.longBitsToDouble(Integer.toUnsignedLong(Float.floatToRawIntBits(number)));
            } else {
                words[word++] = Words.of(value);
            }
        }
        return (long) Linked.CALL.invokeExact(
                function, words[0], words[1], words[2], words[3], reals[0], reals[1], reals[2], reals[3]);
    }
}
