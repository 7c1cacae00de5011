package dev.livery.bar.internal.loop;

import dev.livery.theme.Subscription;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A thread that runs tasks in order, and timers in between. It sleeps while it has nothing to do. */
public final class EventLoop implements AutoCloseable {
    private final Deque<Runnable> tasks = new ArrayDeque<>();
    private final TreeSet<Timer> timers = new TreeSet<>();
    private final Consumer<Throwable> failures;
    private final Thread thread;
    private long serial;
    private boolean closed;
    private boolean timersTurn;

    private final class Timer implements Subscription, Comparable<Timer> {
        final long due;
        final long order = serial++;
        final Runnable task;

        Timer(long due, Runnable task) {
            this.due = due;
            this.task = task;
        }

        @Override
        public int compareTo(Timer other) {
            return due != other.due ? Long.signum(due - other.due) : Long.compare(order, other.order);
        }

        @Override
        public void close() {
            synchronized (EventLoop.this) {
                timers.remove(this);
            }
        }
    }

    public EventLoop(String name, Consumer<Throwable> failures) {
        this.failures = failures;
        // Lua's parser and its pattern matcher recurse on this stack, whatever -Xss says.
        thread = new Thread(null, this::run, name, 2 << 20);
        thread.setDaemon(true);
        thread.start();
    }

    /** Returns the milliseconds until the wall clock next shows a multiple of the period. */
    public static long untilNext(long periodMillis) {
        return periodMillis - Math.floorMod(System.currentTimeMillis(), periodMillis);
    }

    public synchronized void post(Runnable task) {
        if (!closed) {
            tasks.add(task);
            notifyAll();
        }
    }

    public synchronized Subscription after(long millis, Runnable task) {
        // A year is as good as never, and keeps the sum from overflowing.
        Timer timer = new Timer(System.nanoTime() + Math.clamp(millis, 0, 31_536_000_000L) * 1_000_000, task);
        timers.add(timer);
        notifyAll();
        return timer;
    }

    /** Runs work on the loop, and returns its outcome. */
    public <T> CompletableFuture<T> submit(Supplier<T> work) {
        return CompletableFuture.supplyAsync(work, this::post);
    }

    /** Ends the thread once the tasks so far have run. */
    @Override
    public synchronized void close() {
        closed = true;
        notifyAll();
    }

    /** Waits a while for the thread to end. */
    public void join(long millis) {
        try {
            thread.join(millis);
        } catch (InterruptedException _) {
            Thread.currentThread().interrupt();
        }
    }

    private void run() {
        for (Runnable task = next(); task != null; task = next()) {
            try {
                task.run();
            } catch (RuntimeException | Error e) {
                failures.accept(e);
            }
        }
    }

    /** Tasks and due timers take turns, so that a flood of either starves neither. */
    private synchronized @Nullable Runnable next() {
        while (!closed) {
            long wait = timers.isEmpty() ? Long.MAX_VALUE : timers.first().due - System.nanoTime();
            timersTurn = !timersTurn;
            if (wait <= 0 && (timersTurn || tasks.isEmpty())) {
                return timers.removeFirst().task;
            }
            if (!tasks.isEmpty()) {
                return tasks.remove();
            }
            try {
                TimeUnit.NANOSECONDS.timedWait(this, wait);
            } catch (InterruptedException _) {
                closed = true;
            }
        }
        return tasks.poll();
    }
}
