package dev.livery.bar.internal.script;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;

/** The bus's values for other threads. However often a key changes, the screen takes only its latest value. */
public final class SignalFeed {
    private final Map<String, String> values = new ConcurrentHashMap<>();
    private final Map<String, String> staged = new HashMap<>();
    private Map<String, String> pending = new HashMap<>();
    private final Set<String> shown = ConcurrentHashMap.newKeySet();
    private Runnable wake = () -> {};

    public Optional<String> get(String key) {
        return Optional.ofNullable(values.get(key));
    }

    public Map<String, String> snapshot() {
        return new TreeMap<>(values);
    }

    /** Sets what is called, on the Lua thread, when there is something to take and there was nothing. */
    public synchronized void onPending(Runnable listener) {
        wake = listener;
    }

    /** Returns a key's value, and has its later changes passed on. Those of other keys never wake the screen. */
    public Optional<String> follow(String key) {
        shown.add(key);
        return get(key);
    }

    /** Returns the changes of the followed keys since the last call. */
    public synchronized Map<String, String> take() {
        Map<String, String> taken = pending;
        pending = new HashMap<>();
        return taken;
    }

    /** Returns whether the value is new. */
    boolean stage(String key, String value) {
        boolean changed = !value.equals(values.put(key, value));
        if (changed && shown.contains(key)) {
            staged.put(key, value);
        }
        return changed;
    }

    /** Hands over all that one call of Lua changed at once, so that the screen never shows half of it. */
    synchronized void commit() {
        boolean first = pending.isEmpty() && !staged.isEmpty();
        pending.putAll(staged);
        staged.clear();
        if (first) {
            wake.run();
        }
    }
}
