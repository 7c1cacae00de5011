package dev.livery.shell.plugin;

/**
 * What became of one plugin.
 *
 * @param id the file's name, if the descriptor could not be read
 * @param version empty if the descriptor could not be read
 * @param location the jar or folder, or empty for a plugin that is built in
 * @param reason why it does not run, or empty
 */
public record PluginReport(String id, String version, String location, State state, String reason) {
    public enum State {
        RUNNING,
        /** The user has turned it off. */
        DISABLED,
        FAILED
    }
}
