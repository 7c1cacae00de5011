package dev.livery.shell.plugin;

/**
 * Something that has happened.
 *
 * @param source the id of the plugin that published it, or empty for the workbench
 * @param subject the id of the plugin, command or tab that a topic of the workbench concerns, or the publisher's text
 */
public record Event(String topic, String source, String subject) {
    public static final String PLUGIN_STARTED = "shell.plugin_started";
    public static final String PLUGIN_STOPPED = "shell.plugin_stopped";
    /** The plugins of the program's start have all had their turn. */
    public static final String READY = "shell.ready";
    /** A command has run and thrown nothing. */
    public static final String COMMAND_RAN = "shell.command_ran";

    public static final String TAB_OPENED = "shell.tab_opened";
    public static final String TAB_CLOSED = "shell.tab_closed";
    public static final String TAB_RETITLED = "shell.tab_retitled";
    /** Another tab is the active one; the subject is empty if none is. */
    public static final String TAB_FOCUSED = "shell.tab_focused";
    /** Another tab is the active document; the subject is empty if none is. */
    public static final String DOCUMENT_CHANGED = "shell.document_changed";
}
