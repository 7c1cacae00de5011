package dev.livery.bar.internal.run;

import dev.livery.bar.internal.libc.Libc;

/** SIGUSR1 and SIGUSR2, until the toolkit is there to answer them. */
public final class UserSignals {
    private static final int SIGUSR1 = 10;
    private static final int SIGUSR2 = 12;

    private UserSignals() {}

    /**
     * Keeps them from ending the process. Commands would inherit an ignored signal, and a shell could then not trap it, so
     * each gets a function without effect as its handler.
     */
    public static void disarm() {
        long nothing = Libc.address("getpid").address();
        Libc.call("signal", SIGUSR1, nothing);
        Libc.call("signal", SIGUSR2, nothing);
    }
}
