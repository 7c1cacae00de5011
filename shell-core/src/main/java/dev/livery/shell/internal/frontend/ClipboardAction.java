package dev.livery.shell.internal.frontend;

/** What the Edit menu asks of the field or the editor that has the keyboard. */
public enum ClipboardAction {
    CUT,
    COPY,
    PASTE,
    SELECT_ALL
}
