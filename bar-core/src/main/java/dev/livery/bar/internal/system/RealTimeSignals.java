package dev.livery.bar.internal.system;

import dev.livery.bar.internal.libc.Libc;
import java.lang.foreign.Linker;

/** Keeps a real-time signal that was meant for a module from ending the bar. */
public final class RealTimeSignals {
    private static final int FIRST = 35;
    private static final int LAST = 64;

    private RealTimeSignals() {}

    /** An ignored signal would stay ignored in every command, so each gets a handler that does nothing. */
    public static void survive() {
        long nothing =
                Linker.nativeLinker().defaultLookup().findOrThrow("getpid").address();
        for (int number = FIRST; number <= LAST; number++) {
            var _ = Libc.call("signal", number, nothing, 0);
        }
    }
}
