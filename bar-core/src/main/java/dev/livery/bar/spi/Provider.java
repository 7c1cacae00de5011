package dev.livery.bar.spi;

import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A source of the signals {@code data.NAME.*}, found by {@link java.util.ServiceLoader}. It is started when a
 * configuration first uses it and stopped after the last use, so creating one must do no work.
 */
public interface Provider {
    /** Returns the name that {@code lush.data.use} takes: lower-case letters, digits and underscores. */
    String name();

    /**
     * Returns the keys that it writes or listens to, without the prefix; in one, {@code *} stands for any text and
     * {@code ?} for any character. The user is warned of reading any other, unless the set is empty.
     */
    default Set<String> signals() {
        return Set.of();
    }

    /** Returns the options that it reads, if it declares them. The user is warned of giving any other. */
    default Optional<Set<String>> options() {
        return Optional.empty();
    }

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
