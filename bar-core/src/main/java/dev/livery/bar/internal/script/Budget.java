package dev.livery.bar.internal.script;

import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** How long Lua may run for one order. Waiting for a command has a limit of its own. */
final class Budget {
    private static final long WAITING_SECONDS = 120;

    private long seconds;
    private long began;
    private long waited;

    void begin(long allowedSeconds) {
        seconds = allowedSeconds;
        rewind();
    }

    void rewind() {
        began = System.nanoTime();
        waited = 0;
    }

    <T> T waitFor(Supplier<T> slow) {
        long start = System.nanoTime();
        T result = slow.get();
        waited += System.nanoTime() - start;
        return result;
    }

    /** Returns why Lua must stop, or null. */
    @Nullable
    String overdue() {
        if (System.nanoTime() - began - waited > TimeUnit.SECONDS.toNanos(seconds)) {
            return "this ran for more than " + seconds + " s and was stopped";
        }
        return waited > TimeUnit.SECONDS.toNanos(WAITING_SECONDS)
                ? "this waited on commands for more than " + WAITING_SECONDS + " s and was stopped"
                : null;
    }
}
