package dev.livery.bar.spi;

import java.util.Map;

/**
 * A source of the signals {@code data.NAME.*}, found by {@link java.util.ServiceLoader}. It is started when a
 * configuration first uses it and stopped after the last use, so creating one must do no work.
 */
public interface Provider {
    /** Returns the name that {@code lush.data.use} takes: lower-case letters, digits and underscores. */
    String name();

    /** Returns what the signals read while the provider is failing, by key without the prefix. */
    default Map<String, String> unavailable() {
        return Map.of("state", "unavailable");
    }

    /**
     * Returns whether the provider's work may wait or take long, and so needs a thread of its own. If not, it runs on
     * Lua's thread, which saves waking another for each sample; while it works, every script waits.
     */
    default boolean mayBlock() {
        return true;
    }

    /**
     * Begins to publish, on the provider's thread. If this or any work of the context throws, the signals become
     * {@link #unavailable} and the provider is started again later, with a new context.
     */
    void start(ProviderContext context) throws Exception;
}
