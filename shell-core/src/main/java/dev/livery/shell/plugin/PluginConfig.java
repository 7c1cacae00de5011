package dev.livery.shell.plugin;

import java.util.Map;
import java.util.Optional;

/** A plugin's stored texts, by key. The workbench implements it. Each change is written at once. */
public interface PluginConfig {
    /** Brings the values of one schema to the next. */
    @FunctionalInterface
    interface Migration {
        void upgrade(int from, Map<String, String> values) throws Exception;
    }

    Optional<String> get(String key);

    /**
     * Stores a value. If the file cannot be written, the user is told and the value lasts until the plugin stops.
     *
     * @throws IllegalArgumentException if the plugin would store more than 1 MB
     */
    void set(String key, String value);

    void remove(String key);

    /**
     * Declares the schema that the plugin uses, which is 1 until it says otherwise. Older values pass through {@code
     * migration} once for each step, and are stored only if every step succeeds. Call it first in {@link Plugin#start}.
     *
     * @throws IllegalStateException if the values have a newer schema
     */
    void useSchema(int schema, Migration migration) throws Exception;
}
