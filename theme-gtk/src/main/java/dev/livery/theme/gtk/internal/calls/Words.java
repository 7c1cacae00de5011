package dev.livery.theme.gtk.internal.calls;

import static java.lang.foreign.ValueLayout.JAVA_LONG;

import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemorySegment;
import java.lang.invoke.MethodHandle;
import java.util.Arrays;

/**
 * Calls any C function of up to eight integers and pointers through one handle. Each new shape of call costs the JDK some
 * milliseconds and a few classes; on every 64-bit platform a function ignores the words that it does not take.
 */
@SuppressWarnings("restricted")
public final class Words {
    private static final int MAX_COUNT = 8;
    private static final MethodHandle CALL = Linker.nativeLinker()
            .downcallHandle(FunctionDescriptor.of(
                    JAVA_LONG, JAVA_LONG, JAVA_LONG, JAVA_LONG, JAVA_LONG, JAVA_LONG, JAVA_LONG, JAVA_LONG, JAVA_LONG));

    private Words() {}

    /** Takes Integers and MemorySegments. Of a result that is an int, only the lower half counts. */
    public static long call(MemorySegment function, Object... values) throws Throwable {
        long[] words = new long[MAX_COUNT];
        for (int i = 0; i < values.length; i++) {
            words[i] = of(values[i]);
        }
        return callDirectly(function, words);
    }

    /** Calls a function that {@link Natives#address} has found. It is for paths that run all day but too seldom to be compiled. */
    public static long callDirectly(MemorySegment function, long... given) {
        long[] words = Arrays.copyOf(given, MAX_COUNT);
        try {
            return (long) CALL.invokeExact(
                    function, words[0], words[1], words[2], words[3], words[4], words[5], words[6], words[7]);
        } catch (Throwable e) {
            throw new IllegalStateException("cannot call " + function, e);
        }
    }

    static boolean fit(Object[] values) {
        for (Object value : values) {
            if (!isWord(value)) {
                return false;
            }
        }
        return values.length <= MAX_COUNT;
    }

    static boolean isWord(Object value) {
        return value instanceof Integer
                || (value instanceof MemorySegment segment
                        && segment.isNative()
                        && segment.scope().isAlive());
    }

    static long of(Object value) {
        return value instanceof Integer number ? number.longValue() : ((MemorySegment) value).address();
    }
}
