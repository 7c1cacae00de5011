package dev.livery.bar.internal.system;

import dev.livery.bar.internal.libc.Libc;

/** Keeps a real-time signal that was meant for a module from ending the bar. */
public final class RealTimeSignals {
    private static final int FIRST = 35;
    private static final int LAST = 64;

    private RealTimeSignals() {}

    public static void survive() {
        for (int number = FIRST; number <= LAST; number++) {
            Libc.disarm(number);
        }
    }
}
