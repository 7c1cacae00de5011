package dev.livery.bar.gtk.base;

import dev.livery.bar.internal.frontend.Scene;
import dev.livery.gtk.glib.Loop;
import dev.livery.theme.Subscription;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The signal bus as the widgets see it. It takes the bus's changes at most once a frame, and each widget once a batch. */
public final class Mirror {
    /** Providers and the clock all tick on the second, so waiting a moment puts them in one redraw. */
    public static final int GATHER_MILLIS = 8;

    private static final int FRAME_MILLIS = 16;

    private final Scene scene;
    private final Map<String, String> values = new HashMap<>();
    private final Map<String, Set<Runnable>> watchers = new HashMap<>();
    /** How many of the user's writes to each key the bus has yet to take. Until it has, its value is old news. */
    private final Map<String, Integer> inFlight = new HashMap<>();

    private final Timer timer = new Timer();
    private long flushed;
    private boolean closed;

    public Mirror(Scene scene) {
        this.scene = scene;
        scene.feed().onPending(() -> Timer.within(GATHER_MILLIS, this::flushSoon));
    }

    public Optional<String> get(String key) {
        return watchers.containsKey(key)
                ? Optional.ofNullable(values.get(key))
                : scene.feed().get(key);
    }

    /** Calls {@code watcher} after any of the keys has changed. */
    public Subscription watch(Collection<String> keys, Runnable watcher) {
        for (String key : keys) {
            if (!watchers.containsKey(key)) {
                scene.feed().follow(key).ifPresent(value -> values.put(key, value));
            }
            watchers.computeIfAbsent(key, _ -> new LinkedHashSet<>()).add(watcher);
        }
        return () -> keys.forEach(
                key -> watchers.computeIfAbsent(key, _ -> new LinkedHashSet<>()).remove(watcher));
    }

    /** Writes what the user has entered. Widgets hear of it once Lua's watchers have. */
    public void write(String key, String value) {
        write(key, value, () -> {});
    }

    /** The same, and runs {@code settled} once the watchers have run. */
    public void write(String key, String value, Runnable settled) {
        inFlight.merge(key, 1, Integer::sum);
        scene.write(
                key,
                value,
                () -> Loop.later(() -> {
                    if (inFlight.compute(key, (_, count) -> count == null || count == 1 ? null : count - 1) == null
                            && !closed) {
                        // The widget holds what the user entered, so it must hear even of a value that a watcher has
                        // put back.
                        values.remove(key);
                        scene.feed().get(key).ifPresent(now -> apply(Map.of(key, now)));
                    }
                    settled.run();
                }));
    }

    public void flush() {
        timer.close();
        flushed = System.nanoTime();
        apply(scene.feed().take());
    }

    public void close() {
        closed = true;
        timer.close();
    }

    private void flushSoon() {
        if (!closed) {
            timer.set(Math.max(GATHER_MILLIS, FRAME_MILLIS - (System.nanoTime() - flushed) / 1_000_000), this::flush);
        }
    }

    private void apply(Map<String, String> changes) {
        Set<Runnable> due = new LinkedHashSet<>();
        changes.forEach((key, value) -> {
            if (!inFlight.containsKey(key) && !value.equals(values.put(key, value))) {
                due.addAll(watchers.getOrDefault(key, Set.of()));
            }
        });
        due.forEach(Loop::guarded);
    }
}
