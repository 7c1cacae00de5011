package dev.livery.bar.internal.run;

import dev.livery.bar.internal.libc.Libc;

/** SIGUSR1 and SIGUSR2, until the toolkit is there to answer them. */
public final class UserSignals {
    private static final int SIGUSR1 = 10;
    private static final int SIGUSR2 = 12;

    private UserSignals() {}

    public static void disarm() {
        Libc.disarm(SIGUSR1);
        Libc.disarm(SIGUSR2);
    }
}
