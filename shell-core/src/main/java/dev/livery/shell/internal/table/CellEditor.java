package dev.livery.shell.internal.table;

import dev.livery.shell.view.Column;
import org.jspecify.annotations.Nullable;

/** The edit of one cell. It holds the row itself, so it can be committed whatever has become of the table. */
final class CellEditor<T> {
    private record Edit<T>(T row, Column<T> column, EditText text) {}

    private final TableSurface surface;
    private final PendingEdit pending;
    private final Runnable accepted;
    private @Nullable Edit<T> edit;
    private @Nullable String refused;
    private boolean committing;

    CellEditor(TableSurface surface, PendingEdit pending, Runnable accepted) {
        this.surface = surface;
        this.pending = pending;
        this.accepted = accepted;
    }

    boolean isOpen() {
        return edit != null;
    }

    void open(T row, Column<T> column) {
        String text = column.text(row);
        if (text.length() > EditText.MAX_LENGTH) {
            surface.report(
                    "Editing " + column.title(),
                    new IllegalArgumentException("the cell holds more than 16,000 characters"));
            return;
        }
        EditText line = new EditText(text);
        edit = new Edit<>(row, column, line);
        refused = null;
        pending.opened(this);
        surface.openEditor(line.shown());
    }

    /** Goes on with the objects that a refresh has brought, and returns false if they are of another column. */
    boolean follow(T row, Column<T> column) {
        if (edit == null
                || !edit.column.title().equals(column.title())
                || column.editAction().isEmpty()) {
            return false;
        }
        edit = new Edit<>(row, column, edit.text);
        return true;
    }

    void breakLine() {
        if (edit != null) {
            surface.typeInEditor(edit.text.lineBreak());
        }
    }

    /** Returns false if the column refuses the text, which then stays in the field. */
    boolean commit() {
        Edit<T> ending = edit;
        if (ending == null || committing) {
            return true;
        }
        String text = ending.text.read(surface.editorText());
        boolean differs = !text.equals(ending.text.original());
        committing = true;
        try {
            if (differs) {
                ending.column.editAction().orElseThrow().accept(ending.row, text);
            }
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            // Every click and every change of focus tries again.
            if (!text.equals(refused)) {
                refused = text;
                surface.report("Editing " + ending.column.title(), e);
            }
            return false;
        } finally {
            committing = false;
        }
        close();
        if (differs) {
            accepted.run();
        }
        return true;
    }

    void close() {
        if (edit != null) {
            edit = null;
            pending.closed(this);
            surface.closeEditor();
        }
    }
}
