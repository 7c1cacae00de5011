package dev.livery.bar.gtk.base;

import static java.lang.foreign.ValueLayout.ADDRESS;

import dev.livery.theme.gtk.internal.calls.Loop;
import dev.livery.theme.gtk.internal.calls.Natives;
import dev.livery.theme.gtk.internal.calls.Words;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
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
    private static final int SOURCE_BYTES = 128;

    /** When the loop will wake by itself. */
    private static volatile long armed = NEVER;

    private Runnable task = () -> {};
    private long due;

    /** Runs GTK's main loop, its tasks and the timers. */
    public static void runLoopUntil(BooleanSupplier done) {
        MemorySegment iterate = Natives.address("g_main_context_iteration");
        MemorySegment setReadyTime = Natives.address("g_source_set_ready_time");
        // The third of a source's functions is called when it is ready, and keeps the source unless it returns zero.
        MemorySegment functions = Arena.global().allocate(ADDRESS, 6);
        functions.setAtIndex(ADDRESS, 2, Natives.address("gtk_get_major_version"));
        MemorySegment alarm = Natives.pointer("g_source_new", functions, SOURCE_BYTES);
        Natives.call("g_source_attach", alarm, MemorySegment.NULL);
        armed = NEVER;
        while (!done.getAsBoolean()) {
            Loop.runTasks();
            long next = runDue();
            if (next != armed) {
                armed = next;
                Words.callDirectly(setReadyTime, alarm.address(), next);
            }
            Words.callDirectly(iterate, 0, Loop.hasTasks() || done.getAsBoolean() ? 0 : 1);
        }
        Natives.call("g_source_destroy", alarm);
        Natives.call("g_source_unref", alarm);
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
