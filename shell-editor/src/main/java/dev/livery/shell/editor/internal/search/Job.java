package dev.livery.shell.editor.internal.search;

import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Work on a thread of its own, which stops when it is interrupted. After {@link #cancel}, nothing more is heard of it. */
final class Job {
    /** A repeated group takes stack for each round. Only what is used is ever committed. */
    private static final long STACK_BYTES = 64L << 20;

    private final Executor toolkit;
    private final Thread thread;
    private boolean cancelled;

    /** Calls {@code done} or {@code failed} on the toolkit's thread. */
    <T> Job(Executor toolkit, Supplier<T> work, Consumer<T> done, Consumer<String> failed) {
        this.toolkit = toolkit;
        thread = Thread.ofPlatform()
                .daemon()
                .name("livery-search")
                .stackSize(STACK_BYTES)
                .unstarted(() -> {
                    try {
                        T result = work.get();
                        report(() -> done.accept(result));
                    } catch (RuntimeException | OutOfMemoryError e) {
                        report(() -> failed.accept(Objects.requireNonNullElse(e.getMessage(), e.toString())));
                    }
                });
        thread.start();
    }

    void cancel() {
        cancelled = true;
        thread.interrupt();
    }

    private void report(Runnable news) {
        toolkit.execute(() -> {
            if (!cancelled) {
                news.run();
            }
        });
    }
}
