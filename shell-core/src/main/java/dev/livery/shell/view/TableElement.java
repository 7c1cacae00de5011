package dev.livery.shell.view;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A table or tree table that scrolls by itself. It keeps its selection, order, column widths, expanded rows and an edit in
 * progress through a refresh. {@link Ui#table} makes one.
 *
 * @param <T> the class of the rows
 */
public final class TableElement<T> implements Element.Other {
    private final String name;
    private final TableModel<T> model;
    private final List<Column<T>> columns;
    private String placeholder = "No rows";
    private TableSort<T> sort = TableSort.none();
    private int selected = -1;
    private Consumer<TableSelection<T>> selectAction = selection -> {};
    private Consumer<? super T> activateAction = row -> {};
    private Predicate<? super T> hasChildren = row -> false;
    private @Nullable Function<? super T, TableModel<T>> children;

    TableElement(String name, TableModel<T> model, List<Column<T>> columns) {
        this.name = Objects.requireNonNull(name, "name");
        this.model = Objects.requireNonNull(model, "model");
        this.columns = List.copyOf(columns);
    }

    /** Sets what shows while there are no rows. */
    public TableElement<T> withPlaceholder(String text) {
        TableElement<T> next = copy();
        next.placeholder = text;
        return next;
    }

    /** Sorts by the column with this index at first, and again when the arguments differ from those shown before. */
    public TableElement<T> sortedBy(int column, boolean descending) {
        TableElement<T> next = copy();
        next.sort = TableSort.by(columns, column, descending);
        return next;
    }

    /** Selects the row at this place from the top and scrolls to it, when the index differs from that shown before. */
    public TableElement<T> selecting(int index) {
        TableElement<T> next = copy();
        next.selected = index;
        return next;
    }

    /**
     * Makes this a tree table, whose model holds the top rows.
     *
     * @param expandable tells whether a row has an arrow, without loading its children
     * @param rowsUnder is called for expanded rows only, at each refresh
     */
    public TableElement<T> withChildren(Predicate<? super T> expandable, Function<? super T, TableModel<T>> rowsUnder) {
        TableElement<T> next = copy();
        next.hasChildren = expandable;
        next.children = rowsUnder;
        return next;
    }

    /** Reports each change of the selected rows or the current column, also before a context menu opens. */
    public TableElement<T> onSelect(Consumer<TableSelection<T>> action) {
        TableElement<T> next = copy();
        next.selectAction = action;
        return next;
    }

    /** Reports a double click or Enter on a cell that cannot be edited, and Ctrl+Enter on any. */
    public TableElement<T> onActivate(Consumer<? super T> action) {
        TableElement<T> next = copy();
        next.activateAction = action;
        return next;
    }

    public String name() {
        return name;
    }

    public TableModel<T> model() {
        return model;
    }

    public List<Column<T>> columns() {
        return columns;
    }

    public String placeholder() {
        return placeholder;
    }

    public TableSort<T> sort() {
        return sort;
    }

    public int selected() {
        return selected;
    }

    public Consumer<TableSelection<T>> selectAction() {
        return selectAction;
    }

    public Consumer<? super T> activateAction() {
        return activateAction;
    }

    public Predicate<? super T> expandable() {
        return hasChildren;
    }

    public Optional<Function<? super T, TableModel<T>>> children() {
        return Optional.ofNullable(children);
    }

    private TableElement<T> copy() {
        TableElement<T> next = new TableElement<>(name, model, columns);
        next.placeholder = placeholder;
        next.sort = sort;
        next.selected = selected;
        next.selectAction = selectAction;
        next.activateAction = activateAction;
        next.hasChildren = hasChildren;
        next.children = children;
        return next;
    }
}
