package dev.livery.theme.internal.system;

import dev.livery.theme.Subscription;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** A daemon thread that sleeps until it is woken, lets a burst of events pass, and then checks once. */
public final class ChangeLoop implements Runnable, Subscription {
    /** Long enough for a program to finish rewriting a file that it has just emptied. */
    private static final long QUIET_MILLIS = 8;

    /** A source that never falls quiet is still checked this often. */
    private static final long MAX_WAIT_NANOS = 100_000_000;

    /** What the loop does. */
    public interface Task {
        /** Connects the sources of events to the loop. */
        void arm(ChangeLoop loop);

        /** Looks for a change; called once after arming, and after each burst. */
        void check(ChangeLoop loop);
    }

    private final Semaphore events = new Semaphore(1);
    private final List<Subscription> owned = new ArrayList<>();
    private volatile boolean urgent;
    private volatile boolean open = true;

    private ChangeLoop() {}

    public static Subscription start(Task task) {
        ChangeLoop loop = new ChangeLoop();
        try {
            task.arm(loop);
        } catch (RuntimeException e) {
            loop.close();
            throw e;
        }
        Threads.start("livery-theme-changes", () -> loop.serve(task));
        return loop;
    }

    /** Notes an event. */
    @Override
    public void run() {
        events.release();
    }

    /** Notes an event that has already waited for its burst to pass. */
    public void wakeNow() {
        urgent = true;
        events.release();
    }

    public boolean isOpen() {
        return open;
    }

    /** Closes {@code subscription} with the loop, or now if the loop is closed. */
    public void own(Subscription subscription) {
        synchronized (owned) {
            if (open) {
                owned.add(subscription);
                return;
            }
        }
        subscription.close();
    }

    @Override
    public void close() {
        List<Subscription> closing;
        synchronized (owned) {
            open = false;
            closing = List.copyOf(owned);
            owned.clear();
        }
        wakeNow();
        closing.forEach(subscription -> guarded(subscription::close));
    }

    private void serve(Task task) {
        while (open) {
            events.acquireUninterruptibly();
            awaitQuiet();
            if (open) {
                guarded(() -> task.check(this));
            }
        }
    }

    private void awaitQuiet() {
        long start = System.nanoTime();
        try {
            do {
                events.drainPermits();
            } while (!urgent
                    && System.nanoTime() - start < MAX_WAIT_NANOS
                    && events.tryAcquire(QUIET_MILLIS, TimeUnit.MILLISECONDS));
        } catch (InterruptedException e) {
            // A listener left the flag set. Checking early does no harm.
        }
        urgent = false;
    }

    // One failure, a listener's included, must not end the following.
    private static void guarded(Runnable step) {
        try {
            step.run();
        } catch (Exception | StackOverflowError | AssertionError | LinkageError e) {
            Thread thread = Thread.currentThread();
            thread.getUncaughtExceptionHandler().uncaughtException(thread, e);
        }
    }
}
