package dev.livery.shell.internal.table;

import org.jspecify.annotations.Nullable;

/** Knows the table whose cell is being edited, so that a command or a closing tab finds what was typed in the model. */
public final class PendingEdit {
    private @Nullable CellEditor<?> open;

    public void commit() {
        if (open != null) {
            open.commit();
        }
    }

    void opened(CellEditor<?> editor) {
        open = editor;
    }

    void closed(CellEditor<?> editor) {
        if (editor.equals(open)) {
            open = null;
        }
    }
}
