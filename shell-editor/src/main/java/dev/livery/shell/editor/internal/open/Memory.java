package dev.livery.shell.editor.internal.open;

import dev.livery.shell.plugin.PluginConfig;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;

/** Lists in the editor's settings that change with every click. They are written a moment later, on another thread. */
final class Memory {
    private static final Duration DELAY = Duration.ofSeconds(1);

    private final PluginConfig config;
    private final Map<String, String> unwritten = new ConcurrentHashMap<>();
    private final AtomicBoolean scheduled = new AtomicBoolean();

    Memory(PluginConfig config) {
        this.config = config;
    }

    /** Returns what the last run has stored. */
    List<String> read(String key) {
        return config.get(key).orElse("").lines().toList();
    }

    void write(String key, List<String> lines) {
        unwritten.put(key, String.join("\n", lines));
        if (!scheduled.getAndSet(true)) {
            Thread.ofPlatform().daemon().name("livery-editor-state").start(() -> {
                LockSupport.parkNanos(DELAY.toNanos());
                scheduled.set(false);
                flush();
            });
        }
    }

    synchronized void flush() {
        for (String key : List.copyOf(unwritten.keySet())) {
            String value = unwritten.remove(key);
            if (value != null && !value.equals(config.get(key).orElse(""))) {
                config.set(key, value);
            }
        }
    }
}
