package dev.livery.bar.internal.script;

import dev.livery.bar.internal.loop.EventLoop;
import dev.livery.theme.Subscription;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The timers of one configuration. */
final class Timers {
    private static final int MAX_COUNT = 10_000;

    private final EventLoop loop;
    private final Consumer<String> fire;
    private final Map<String, Subscription> pending = new HashMap<>();

    Timers(EventLoop loop, Consumer<String> fire) {
        this.loop = loop;
        this.fire = fire;
    }

    /** Returns why the timer is refused, or null. */
    @Nullable
    String add(String id, long millis, boolean repeats) {
        if (pending.size() == MAX_COUNT) {
            return MAX_COUNT + " timers are waiting already";
        }
        arm(id, now() + millis, repeats ? millis : 0);
        return null;
    }

    void cancel(String id) {
        Subscription timer = pending.remove(id);
        if (timer != null) {
            timer.close();
        }
    }

    void cancelAll() {
        pending.values().forEach(Subscription::close);
        pending.clear();
    }

    private void arm(String id, long due, long period) {
        pending.put(id, loop.after(due - now(), () -> {
            pending.remove(id);
            if (period > 0) {
                // Turns that were missed while Lua was busy are skipped, and the rest keep their beat.
                arm(id, due + period * (1 + Math.max(0, now() - due) / period), period);
            }
            fire.accept(id);
        }));
    }

    private static long now() {
        return System.nanoTime() / 1_000_000;
    }
}
