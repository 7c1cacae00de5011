package dev.livery.shell.internal.table;

import dev.livery.shell.view.Column;
import dev.livery.shell.view.Row;
import dev.livery.shell.view.TableElement;
import dev.livery.shell.view.TableSort;
import dev.livery.shell.view.Ui;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The state of one table, which a front-end reads to draw it. {@link TableInput} changes it. Nothing that the model or a
 * callback throws gets out.
 */
public final class TableControl<T> {
    private static final MarkedText UNREADABLE = MarkedText.of("#ERROR", List.of());

    final TableSurface surface;
    final Selection<T> selection = new Selection<>();
    final CellEditor<T> editor;
    private final Guard guard;
    private final ColumnLayout layout = new ColumnLayout();
    private RowTree<T> tree;
    private TableElement<T> table = nothing();
    private FlatRows<T> rows = new FlatRows<>(List.of());
    private long reported = selection.state();
    private int readPosition = -1;
    private @Nullable T readRow;
    private boolean disposed;

    public TableControl(TableSurface surface, PendingEdit pending) {
        this.surface = surface;
        guard = new Guard(failure -> {
            String what = "Showing " + table.name();
            surface.later(() -> surface.report(what, failure));
        });
        tree = new RowTree<>(guard, selection::remembers);
        editor = new CellEditor<>(surface, pending, this::edited);
    }

    /** Shows the next element. Its rows may be of another class, as nothing here depends on that. */
    @SuppressWarnings("unchecked")
    public void show(TableElement<?> element) {
        TableElement<T> before = table;
        table = (TableElement<T>) element;
        guard.nextRound();
        layout.show(table.columns());
        selection.setColumn(Math.clamp(selection.column(), 0, Math.max(0, columnCount() - 1)));
        boolean sortGiven = before.sort().column() != table.sort().column()
                || before.sort().isDescending() != table.sort().isDescending();
        tree.sortBy(sortGiven ? table.sort() : keptSort(before.columns()));
        reload();
        if (table.selected() != before.selected() && has(table.selected()) && !editor.isOpen()) {
            guard.read(() -> selection.selectOnly(table.selected()));
            surface.redraw();
            surface.reveal(table.selected(), -1);
        }
        if (selection.state() != reported) {
            surface.later(this::reportSelection);
        }
    }

    /** Commits an edit in progress, and lets go of the element, since a toolkit may hold on to its widget. */
    public void dispose() {
        disposed = true;
        editor.commit();
        editor.close();
        table = nothing();
        rows = new FlatRows<>(List.of());
        tree = new RowTree<>(guard, selection::remembers);
        selection.follow(rows);
        layout.show(List.of());
        readRow = null;
    }

    public String name() {
        return table.name();
    }

    public String placeholder() {
        return table.placeholder();
    }

    public ColumnLayout layout() {
        return layout;
    }

    public TableSort<T> sort() {
        return tree.sort();
    }

    public int rowCount() {
        return rows.size();
    }

    public int columnCount() {
        return table.columns().size();
    }

    public boolean isTree() {
        return table.children().isPresent();
    }

    public boolean isEditing() {
        return editor.isOpen();
    }

    public boolean isSelected(int row) {
        return selection.contains(row);
    }

    public int currentRow() {
        return selection.cursor();
    }

    public int currentColumn() {
        return selection.column();
    }

    /** Returns what a cell shows, which is nothing outside the table. */
    public MarkedText text(int row, int column) {
        if (column < 0 || column >= columnCount() || !has(row)) {
            return MarkedText.EMPTY;
        }
        return guard.get(
                () -> {
                    String text = column(column).text(row(row));
                    return MarkedText.of(text, column(column).marks().apply(text));
                },
                UNREADABLE);
    }

    public int depth(int row) {
        return has(row) ? rows.run(row).branch().depth : 0;
    }

    public Row.Expansion expansion(int row) {
        if (!isTree() || !has(row)) {
            return Row.Expansion.NONE;
        }
        if (rows.isExpanded(row)) {
            return Row.Expansion.EXPANDED;
        }
        return guard.get(() -> table.expandable().test(row(row)), false) ? Row.Expansion.COLLAPSED : Row.Expansion.NONE;
    }

    /** Returns what a screen reader says of a cell. */
    public String describe(int row, int column) {
        if (column < 0 || column >= columnCount() || !has(row)) {
            return "";
        }
        Row.Expansion state = expansion(row);
        return column(column).title() + ": " + text(row, column).text()
                + (state == Row.Expansion.NONE ? "" : ", " + state.name().toLowerCase(Locale.ROOT))
                + (isTree() ? ", level " + (depth(row) + 1) : "")
                + ", row " + (row + 1) + " of " + rowCount()
                + (isSelected(row) ? ", selected" : "");
    }

    boolean has(int row) {
        return guard.get(() -> rows.has(row), false);
    }

    Column<T> column(int index) {
        return table.columns().get(index);
    }

    int parentOf(int row) {
        return rows.run(row).parent();
    }

    /** Runs what the user has asked for, then shows and reports the selection. */
    void act(Runnable action) {
        guard.read(action);
        surface.redraw();
        reportSelection();
    }

    void sortBy(int column, boolean descending) {
        tree.sortBy(column < 0 ? TableSort.none() : TableSort.by(table.columns(), column, descending));
        reload();
    }

    void setExpanded(int row, boolean expanded) {
        guard.read(() -> tree.setExpanded(rows, row, expanded));
        reload();
    }

    void edit() {
        guard.read(() -> editor.open(row(currentRow()), column(currentColumn())));
    }

    void activate() {
        call(table.name(), () -> table.activateAction().accept(row(currentRow())));
    }

    void copy() {
        if (!selection.rows().isEmpty()) {
            call("Copying", () -> surface.copy(Tsv.of(selection.rows(), table.columns())));
        }
    }

    /** A row's cells are asked for one after another, and a model may make the row each time. */
    private T row(int position) {
        if (position != readPosition || readRow == null) {
            readRow = Objects.requireNonNull(rows.row(position), "a row is null");
            readPosition = position;
        }
        return readRow;
    }

    private void reload() {
        int cursor = currentRow();
        boolean wasInView = selection.isOnItsRow() && surface.isInView(cursor);
        readRow = null;
        rows = tree.flatten(table);
        guard.read(() -> selection.follow(rows));
        if (editor.isOpen() && !editorFollows()) {
            surface.later(this::endLostEdit);
        }
        surface.redraw();
        if (wasInView && selection.isOnItsRow() && currentRow() != cursor) {
            surface.reveal(currentRow(), -1);
        }
    }

    private boolean editorFollows() {
        return selection.isOnItsRow()
                && columnCount() > 0
                && guard.get(() -> editor.follow(row(currentRow()), column(currentColumn())), false);
    }

    private void endLostEdit() {
        if (!editorFollows()) {
            editor.commit();
            editor.close();
        }
    }

    private void edited() {
        if (!disposed) {
            readRow = null;
            if (selection.isOnItsRow() && has(currentRow())) {
                guard.read(() -> tree.edited(rows, currentRow()));
            }
            surface.redraw();
        }
    }

    /** Returns the user's order for the new columns, among which its column may have moved. */
    private TableSort<T> keptSort(List<Column<T>> before) {
        int index = sort().column();
        if (index < 0) {
            return sort();
        }
        List<String> titles = table.columns().stream().map(Column::title).toList();
        String title = before.get(index).title();
        int now = index < titles.size() && titles.get(index).equals(title) ? index : titles.indexOf(title);
        return now < 0 ? TableSort.none() : TableSort.by(table.columns(), now, sort().isDescending());
    }

    private void reportSelection() {
        if (!disposed && selection.state() != reported) {
            reported = selection.state();
            call(table.name(), () -> table.selectAction().accept(selection));
        }
    }

    private void call(String what, Runnable callback) {
        try {
            callback.run();
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            surface.report(what, e);
        }
    }

    private static <T> TableElement<T> nothing() {
        return Ui.table("", List.<T>of(), List.of());
    }
}
