package dev.livery.testdesktop;

import java.time.Duration;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Waits for conditions, with a deadline so far off that only a real failure meets it. */
public final class Wait {
    static final Duration TIMEOUT = Duration.ofSeconds(60);
    private static final long MAX_PAUSE_MILLIS = 50;

    private Wait() {}

    /** Returns as soon as a condition holds; {@code what} names it in the failure. */
    public static void until(String what, BooleanSupplier condition) {
        if (!within(TIMEOUT, condition)) {
            throw new AssertionError("Waited in vain for " + what);
        }
    }

    /** Returns the first value of a probe that is accepted; the failure shows the last one. */
    public static <T> T until(String what, Supplier<T> probe, Predicate<? super T> accepted) {
        long deadline = System.nanoTime() + TIMEOUT.toNanos();
        for (int attempt = 0; ; attempt++) {
            T value = probe.get();
            if (accepted.test(value)) {
                return value;
            }
            if (System.nanoTime() - deadline > 0) {
                throw new AssertionError("Waited in vain for " + what + "; last seen: " + value);
            }
            pause(attempt);
        }
    }

    /** Tells whether a condition came to hold in the given time. */
    public static boolean within(Duration time, BooleanSupplier condition) {
        long deadline = System.nanoTime() + time.toNanos();
        for (int attempt = 0; !condition.getAsBoolean(); attempt++) {
            if (System.nanoTime() - deadline > 0) {
                return false;
            }
            pause(attempt);
        }
        return true;
    }

    private static void pause(int attempt) {
        try {
            Thread.sleep(Math.min(1L + attempt, MAX_PAUSE_MILLIS));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("interrupted while waiting", e);
        }
    }
}
