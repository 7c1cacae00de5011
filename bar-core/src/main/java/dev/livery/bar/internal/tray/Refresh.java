package dev.livery.bar.internal.tray;

import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Reads something again when told to. A frozen program is owed one question, and a restless one is asked 20 times a second. */
final class Refresh<T> {
    private static final long PAUSE_MILLIS = 50;

    private final Line line;
    private final Supplier<CompletableFuture<T>> ask;
    private final Consumer<T> read;
    private final Consumer<Throwable> failed;
    private boolean busy;
    private boolean stale;

    Refresh(Line line, Supplier<CompletableFuture<T>> ask, Consumer<T> read, Consumer<Throwable> failed) {
        this.line = line;
        this.ask = ask;
        this.read = read;
        this.failed = failed;
    }

    void request() {
        stale = busy;
        if (!busy) {
            busy = true;
            line.then(
                    ask.get(),
                    value -> {
                        rest();
                        read.accept(value);
                    },
                    failure -> {
                        rest();
                        failed.accept(failure);
                    });
        }
    }

    private void rest() {
        line.loop().after(PAUSE_MILLIS, () -> {
            busy = false;
            if (stale) {
                request();
            }
        });
    }
}
