package dev.livery.shell.internal.frontend;

/** What the Edit menu asks of the field or the editor that has the keyboard. */
public enum ClipboardAction {
    CUT,
    COPY,
    PASTE,
    SELECT_ALL;

    public boolean appliesTo(boolean hasSelection, boolean isEditable) {
        return switch (this) {
            case CUT -> hasSelection && isEditable;
            case COPY -> hasSelection;
            case PASTE -> isEditable;
            case SELECT_ALL -> true;
        };
    }
}
