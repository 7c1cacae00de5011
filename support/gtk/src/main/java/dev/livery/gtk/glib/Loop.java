package dev.livery.gtk.glib;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** GTK's main loop, with a queue of tasks that run between events and ahead of painting. */
public final class Loop {
    private static final long MAX_BATCH_NANOS = 8_000_000;
    private static final Queue<Runnable> TASKS = new ConcurrentLinkedQueue<>();
    private static final GMainContext CONTEXT = GMainContext.getDefault();
    private static Consumer<Throwable> failures = _ -> {};

    private Loop() {}

    /** Makes the calling thread GTK's. Were the context ever unowned, java-gi would free widgets on its own thread. */
    public static void acquire(Consumer<Throwable> onFailure) {
        failures = onFailure;
        if (!CONTEXT.acquire()) {
            throw new IllegalStateException("another thread runs GTK's main loop");
        }
    }

    public static void release() {
        failures = _ -> {};
        TASKS.clear();
        CONTEXT.release();
    }

    /** Any thread may call this. */
    public static void later(Runnable task) {
        whenAwake(task);
        wake();
    }

    /** Queues a task for the next time that the loop wakes. Any thread may call this. */
    public static void whenAwake(Runnable task) {
        TASKS.add(task);
    }

    public static void wake() {
        CONTEXT.wakeup();
    }

    /** Returns whether a task is waiting. */
    public static boolean hasTasks() {
        return !TASKS.isEmpty();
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
        while (!TASKS.isEmpty() && System.nanoTime() - start < MAX_BATCH_NANOS) {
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
