package dev.livery.bar.internal.tray;

import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Reads something again when told to. A frozen program is owed one question, and a restless one is asked 20 times a second. */
final class Refresh<T> {
    private static final long PAUSE_MILLIS = 50;

    private final TrayBus trayBus;
    private final Supplier<CompletableFuture<T>> ask;
    private final Consumer<T> read;
    private final Consumer<Throwable> failed;
    private boolean busy;
    private boolean stale;

    Refresh(TrayBus trayBus, Supplier<CompletableFuture<T>> ask, Consumer<T> read, Consumer<Throwable> failed) {
        this.trayBus = trayBus;
        this.ask = ask;
        this.read = read;
        this.failed = failed;
    }

    void request() {
        stale = busy;
        if (!busy) {
            busy = true;
            trayBus.then(
                    ask.get(),
                    value -> {
                        pause();
                        read.accept(value);
                    },
                    failure -> {
                        pause();
                        failed.accept(failure);
                    });
        }
    }

    private void pause() {
        trayBus.loop().after(PAUSE_MILLIS, () -> {
            busy = false;
            if (stale) {
                request();
            }
        });
    }
}
