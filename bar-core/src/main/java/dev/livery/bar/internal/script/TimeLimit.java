package dev.livery.bar.internal.script;

import dev.livery.bar.internal.format.Numbers;
import dev.livery.bar.internal.loop.Services;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** How long Lua may run for one call. Waiting for a command has a limit of its own. */
final class TimeLimit {
    private static final long WAITING_SECONDS = 120;

    private static final double USUAL_SECONDS = 2;
    private static final double LOAD_FACTOR = 2.5;

    private final double callbackSeconds;
    private double seconds;
    private long began;
    private long waited;

    TimeLimit(Services services) {
        double given =
                services.variable("LIVERY_LUA_SECONDS").map(Numbers::parse).orElse(USUAL_SECONDS);
        callbackSeconds = given > 0 ? given : USUAL_SECONDS;
        if (Double.isNaN(given) || given <= 0) {
            services.messages().warn("LIVERY_LUA_SECONDS must be a number above 0");
        }
    }

    void beginLoad() {
        seconds = LOAD_FACTOR * callbackSeconds;
        rewind();
    }

    void beginCallback() {
        seconds = callbackSeconds;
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
        if (System.nanoTime() - began - waited > seconds * 1e9) {
            return "this ran for more than " + Numbers.trimmed(seconds, 3) + " s and was stopped";
        }
        return waited > TimeUnit.SECONDS.toNanos(WAITING_SECONDS)
                ? "this waited on commands for more than " + WAITING_SECONDS + " s and was stopped"
                : null;
    }
}
