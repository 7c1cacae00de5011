package dev.livery.shell.plugin;

/**
 * The class that a plugin's {@code livery-plugin.json} names as {@code main}. It is public and has a public constructor
 * with no arguments. Each start has a new instance in a new class loader.
 */
public interface Plugin {
    /** Makes the contributions, on the toolkit's thread. If it throws, they are all taken back. */
    void start(PluginContext context) throws Exception;

    /** Ends what the context does not know of, such as the plugin's own threads. It also follows a failed start. */
    default void stop() throws Exception {}
}
