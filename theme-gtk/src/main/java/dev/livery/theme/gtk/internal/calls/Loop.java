package dev.livery.theme.gtk.internal.calls;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.gnome.glib.MainContext;

/** GTK's main loop, with a queue of tasks that run between events and ahead of painting. */
public final class Loop {
    private static final long LONGEST_BATCH_NANOS = 8_000_000;
    private static final Queue<Runnable> TASKS = new ConcurrentLinkedQueue<>();
    private static final MainContext CONTEXT = MainContext.default_();
    private static Consumer<Throwable> failures = _ -> {};

    private Loop() {}

    /** Makes the calling thread GTK's. Were the context ever unowned, java-gi would free widgets on its own thread. */
    public static void own(Consumer<Throwable> onFailure) {
        failures = onFailure;
        if (!CONTEXT.acquire()) {
            throw new IllegalStateException("another thread runs GTK's main loop");
        }
    }

    public static void disown() {
        failures = _ -> {};
        TASKS.clear();
        CONTEXT.release();
    }

    /** Any thread may call this. */
    public static void later(Runnable task) {
        TASKS.add(task);
        CONTEXT.wakeup();
    }

    public static void runUntil(BooleanSupplier done) {
        while (!done.getAsBoolean()) {
            runTasks();
            CONTEXT.iteration(TASKS.isEmpty() && !done.getAsBoolean());
        }
    }

    /** Runs the waiting tasks and those that they add, until it is time to let events in. */
    public static void runTasks() {
        long start = System.nanoTime();
        while (!TASKS.isEmpty() && System.nanoTime() - start < LONGEST_BATCH_NANOS) {
            guarded(TASKS.remove());
        }
    }

    /** An exception that reached C would end the process. */
    public static void guarded(Runnable work) {
        try {
            work.run();
        } catch (RuntimeException | Error e) {
            failures.accept(e);
        }
    }
}
