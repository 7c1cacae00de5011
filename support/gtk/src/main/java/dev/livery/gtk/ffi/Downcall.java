package dev.livery.gtk.ffi;

import dev.livery.gtk.base.Constant;
import dev.livery.gtk.base.Libraries;
import dev.livery.gtk.base.Pointer;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.ref.Reference;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Calls a C function by its name, which is looked up at its first call. An argument is a {@link Pointer}, a segment, a
 * text, a {@link Constant}, a set of flags, a number, a boolean or null. {@code SignaturesTest} holds the types at each
 * call to the library's description of the function.
 */
public final class Downcall {

    private Downcall() {}

    /** Calls a function for its effect. */
    public static void call(String function, @Nullable Object... arguments) {
        wide(function, arguments);
    }

    public static boolean flag(String function, @Nullable Object... arguments) {
        return (int) wide(function, arguments) != 0;
    }

    public static int integer(String function, @Nullable Object... arguments) {
        return (int) wide(function, arguments);
    }

    public static long pointer(String function, @Nullable Object... arguments) {
        return wide(function, arguments);
    }

    public static double decimal(String function, @Nullable Object... arguments) {
        return Double.longBitsToDouble(invoke(function, true, arguments));
    }

    /** Calls a function that returns 64 bits. */
    public static long wide(String function, @Nullable Object... arguments) {
        return invoke(function, false, arguments);
    }

    private static long invoke(String function, boolean returnsDouble, @Nullable Object[] arguments) {
        Arena texts = null;
        try {
            long[] values = new long[Math.max(arguments.length, WordCall.MAX_WORDS)];
            int reals = 0;
            for (int i = 0; i < arguments.length; i++) {
                Object argument = arguments[i];
                if (argument instanceof String text) {
                    texts = texts == null ? Arena.ofConfined() : texts;
                    values[i] = texts.allocateFrom(text).address();
                } else if (argument != null) {
                    values[i] = bits(argument);
                    reals += RealCall.isReal(argument) ? 1 : 0;
                }
            }
            MemorySegment address = Libraries.find(function);
            if (address != null && !returnsDouble) {
                if (reals == 0 && arguments.length <= WordCall.MAX_WORDS) {
                    return WordCall.invoke(address, values);
                }
                if (RealCall.fits(arguments.length - reals, reals)) {
                    return RealCall.invoke(address, arguments, values);
                }
            }
            return ExactCall.invoke(function, returnsDouble, arguments, values);
        } catch (Throwable e) {
            throw new IllegalStateException("cannot call " + function, e);
        } finally {
            if (texts != null) {
                texts.close();
            }
            Reference.reachabilityFence(arguments);
        }
    }

    /** Returns what a register holds for an argument. A switch on patterns would take a bootstrap at the start. */
    private static long bits(Object argument) {
        if (argument instanceof Pointer pointer) {
            return pointer.address();
        } else if (argument instanceof Integer number) {
            return number;
        } else if (argument instanceof Boolean flag) {
            return flag ? 1 : 0;
        } else if (argument instanceof Long number) {
            return number;
        } else if (argument instanceof Constant constant) {
            return constant.value();
        } else if (argument instanceof Double number) {
            return Double.doubleToRawLongBits(number);
        } else if (argument instanceof Float number) {
            return Integer.toUnsignedLong(Float.floatToRawIntBits(number));
        } else if (argument instanceof Set<?> flags) {
            int bits = 0;
            for (Object flag : flags) {
                bits |= ((Constant) flag).value();
            }
            return bits;
        }
        return ((MemorySegment) argument).address();
    }
}
