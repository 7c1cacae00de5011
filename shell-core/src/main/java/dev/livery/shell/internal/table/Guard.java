package dev.livery.shell.internal.table;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Calls a table's model. One that fails does so for cell after cell, so it is reported once until it has recovered. */
final class Guard {
    private final Consumer<Throwable> report;
    private boolean failing;
    private boolean reported;

    Guard(Consumer<Throwable> report) {
        this.report = report;
    }

    void read(Runnable work) {
        get(
                () -> {
                    work.run();
                    return true;
                },
                false);
    }

    <V extends @Nullable Object> V get(Supplier<V> value, V otherwise) {
        try {
            return value.get();
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            failed(e);
            return otherwise;
        }
    }

    void failed(Throwable failure) {
        failing = true;
        if (!reported) {
            reported = true;
            report.accept(failure);
        }
    }

    /** Begins a refresh. If all went well since the one before, the next failure is news. */
    void nextRound() {
        reported &= failing;
        failing = false;
    }
}
