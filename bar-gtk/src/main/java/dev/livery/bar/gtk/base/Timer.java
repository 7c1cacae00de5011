package dev.livery.bar.gtk.base;

import dev.livery.theme.gtk.internal.calls.Signals;

/** One task that waits for its time on GTK's thread. */
public final class Timer implements AutoCloseable {
    private final Signals signals = new Signals();

    /** Replaces the task that was waiting. */
    public void set(long millis, Runnable task) {
        close();
        signals.every(Math.clamp(millis, 0, Integer.MAX_VALUE), () -> {
            close();
            task.run();
        });
    }

    @Override
    public void close() {
        signals.close();
    }
}
