package dev.livery.shell.internal.table;

/** What a {@link TableControl} asks of the toolkit's table. Rows are counted from the top. */
public interface TableSurface {
    /** Reads the columns, the number of rows, the cells and the selection again. */
    void redraw();

    /** Scrolls as little as shows a cell, and tells a screen reader of it. A row or column of -1 leaves that axis alone. */
    void reveal(int row, int column);

    boolean isInView(int row);

    int rowsInView();

    /** Lays a field over the current cell, with its text selected, and gives it the keyboard. */
    void openEditor(String text);

    String editorText();

    void typeInEditor(String text);

    /** Hides the field. If it has the keyboard, the table gets that back. */
    void closeEditor();

    void copy(String text);

    /** Runs work after the frame or the layout under way. */
    void later(Runnable work);

    void report(String what, Throwable failure);
}
