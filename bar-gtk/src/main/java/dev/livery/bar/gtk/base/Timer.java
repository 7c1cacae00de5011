package dev.livery.bar.gtk.base;

import dev.livery.gtk.glib.GMainContext;
import dev.livery.gtk.glib.GSource;
import dev.livery.gtk.glib.Loop;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * One task that waits for its time on GTK's thread. All timers share one source of the main loop that only ends its
 * sleep, since a source and a call from C for each tick were a third of an idle bar's work.
 */
public final class Timer implements AutoCloseable {
    private static final List<Timer> WAITING = new ArrayList<>();
    private static final long NEVER = -1;

    /** When the loop will wake by itself. */
    private static volatile long armed = NEVER;

    private Runnable task = () -> {};
    private long due;

    /** Runs GTK's main loop, its tasks and the timers. */
    public static void runLoopUntil(BooleanSupplier done) {
        GMainContext context = GMainContext.getDefault();
        GSource alarm = GSource.createAlarm();
        alarm.attach();
        armed = NEVER;
        while (!done.getAsBoolean()) {
            Loop.runTasks();
            long next = runDue();
            if (next != armed) {
                armed = next;
                alarm.setReadyTime(next);
            }
            context.iteration(!Loop.hasTasks() && !done.getAsBoolean());
        }
        alarm.destroy();
        alarm.unref();
    }

    /** Runs a task on GTK's thread, without waking a loop that wakes within this time anyway. Any thread may call this. */
    public static void within(long millis, Runnable task) {
        Loop.whenAwake(task);
        long wait = armed - now();
        if (wait <= 0 || wait > 1000 * millis) {
            Loop.wake();
        }
    }

    /** Replaces the task that was waiting. */
    public void set(long millis, Runnable work) {
        close();
        task = work;
        due = now() + 1000L * Math.clamp(millis, 0, Integer.MAX_VALUE) + 1;
        int at = WAITING.size();
        while (at > 0 && WAITING.get(at - 1).due > due) {
            at--;
        }
        WAITING.add(at, this);
    }

    @Override
    public void close() {
        WAITING.remove(this);
    }

    /** Returns when the next is due. */
    private static long runDue() {
        long now = now();
        while (!WAITING.isEmpty() && WAITING.getFirst().due <= now) {
            Loop.guarded(WAITING.removeFirst().task);
        }
        return WAITING.isEmpty() ? NEVER : WAITING.getFirst().due;
    }

    /** Microseconds of the monotonic clock, which on Linux is GLib's too. */
    private static long now() {
        return System.nanoTime() / 1000;
    }
}
