package dev.livery.bar.internal.audio;

import static java.lang.foreign.ValueLayout.JAVA_LONG;

import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.SymbolLookup;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Calls libpulse. Its functions here take only integers and pointers, in registers, so one shape of call and one of
 * callback serve for all; each shape is slow to make. Read an {@code int} from the lower half of a word.
 */
@SuppressWarnings("restricted")
final class Libpulse {
    /** What follows the context among a callback's arguments. It must not throw. */
    @FunctionalInterface
    interface Callback {
        void called(long second, long third);
    }

    private static final String FILE = "libpulse.so.0";
    private static final int WORDS = 5;
    private static final Map<String, MemorySegment> FUNCTIONS = new ConcurrentHashMap<>();

    private Libpulse() {}

    static boolean isInstalled() {
        try {
            SymbolLookup.libraryLookup(FILE, Arena.global());
            return true;
        } catch (IllegalArgumentException _) {
            return false;
        }
    }

    static long call(String function, long... arguments) {
        MemorySegment address = FUNCTIONS.computeIfAbsent(function, Loaded.LIBRARY::findOrThrow);
        long[] words = Arrays.copyOf(arguments, WORDS);
        try {
            return (long) Loaded.CALL.invokeExact(address, words[0], words[1], words[2], words[3], words[4]);
        } catch (Throwable e) {
            throw new IllegalStateException("cannot call " + function, e);
        }
    }

    /** Returns a function pointer that is never freed, so make each one once. */
    static long pointerTo(Callback callback) {
        FunctionDescriptor shape = FunctionDescriptor.ofVoid(JAVA_LONG, JAVA_LONG, JAVA_LONG);
        try {
            MethodHandle target = MethodHandles.lookup()
                    .findVirtual(Callback.class, "called", shape.toMethodType().dropParameterTypes(0, 1))
                    .bindTo(callback);
            return Linker.nativeLinker()
                    .upcallStub(MethodHandles.dropArguments(target, 0, long.class), shape, Arena.global())
                    .address();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    static MemorySegment memory(long address, long size) {
        return MemorySegment.ofAddress(address).reinterpret(size);
    }

    static String text(long address) {
        return address == 0 ? "" : memory(address, Integer.MAX_VALUE).getString(0);
    }

    /** Returns an entry of a {@code pa_proplist}, or empty. */
    static String property(long list, String key) {
        try (Arena arena = Arena.ofConfined()) {
            return list == 0
                    ? ""
                    : text(call(
                            "pa_proplist_gets", list, arena.allocateFrom(key).address()));
        }
    }

    private static final class Loaded {
        static final SymbolLookup LIBRARY = SymbolLookup.libraryLookup(FILE, Arena.global());
        static final MethodHandle CALL = Linker.nativeLinker()
                .downcallHandle(
                        FunctionDescriptor.of(JAVA_LONG, JAVA_LONG, JAVA_LONG, JAVA_LONG, JAVA_LONG, JAVA_LONG));
    }
}
