package dev.livery.gtk.ffi;

import static java.lang.foreign.ValueLayout.JAVA_LONG;

import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemorySegment;
import java.lang.invoke.MethodHandle;

/**
 * Calls any C function of up to eight integers and pointers through one handle. Each new shape of call costs the JDK some
 * milliseconds and a few classes; on every 64-bit platform a function ignores the words that it does not take.
 */
@SuppressWarnings("restricted")
final class WordCall {
    static final int MAX_WORDS = 8;
    private static final MethodHandle CALL = Linker.nativeLinker()
            .downcallHandle(FunctionDescriptor.of(
                    JAVA_LONG, JAVA_LONG, JAVA_LONG, JAVA_LONG, JAVA_LONG, JAVA_LONG, JAVA_LONG, JAVA_LONG, JAVA_LONG));

    private WordCall() {}

    /** Of a result that is an int, only the lower half counts. */
    static long invoke(MemorySegment function, long[] words) throws Throwable {
        return (long) CALL.invokeExact(
                function, words[0], words[1], words[2], words[3], words[4], words[5], words[6], words[7]);
    }
}
