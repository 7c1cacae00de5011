package dev.livery.shell.view;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A column of a {@linkplain TableElement table}. It can be sorted by and resized, and is read-only at first.
 *
 * @param <T> the class of the rows
 */
public final class Column<T> {
    private static final int WIDTH = 140;

    /** Where the title and the cells stand in the column's width. */
    public enum Alignment {
        START,
        CENTER,
        END
    }

    private final String title;
    private final Function<? super T, ? extends @Nullable Object> value;
    private Function<? super T, ? extends @Nullable Object> sortKey;
    private int width = WIDTH;
    private Alignment alignment = Alignment.START;
    private boolean sortable = true;
    private @Nullable Comparator<? super T> order;
    private @Nullable BiConsumer<? super T, String> editor;
    private Function<String, List<Span>> marks = text -> List.of();

    private Column(String title, Function<? super T, ? extends @Nullable Object> value) {
        this.title = Objects.requireNonNull(title, "title");
        this.value = Objects.requireNonNull(value, "value");
        sortKey = value;
    }

    /**
     * Shows a value of each row by its {@code toString}, and null as an empty cell. Numbers, and texts that are numbers,
     * sort by size; other texts without regard to case and accents; other {@link Comparable} values in their own order.
     * Empty cells come last.
     */
    public static <T> Column<T> of(String title, Function<? super T, ? extends @Nullable Object> value) {
        return new Column<>(title, value);
    }

    /** Sets the width before scaling, which is otherwise 140. The user's own width stays until this one changes. */
    public Column<T> withWidth(int pixels) {
        Column<T> next = copy();
        next.width = pixels;
        return next;
    }

    public Column<T> withAlignment(Alignment place) {
        Column<T> next = copy();
        next.alignment = place;
        return next;
    }

    /**
     * Sorts by another value than the one shown, such as the number that a text spells. Unlike a {@linkplain #withOrder
     * comparator}, it is asked only once for each row.
     */
    public Column<T> withSortKey(Function<? super T, ? extends @Nullable Object> key) {
        Column<T> next = copy();
        next.sortKey = Objects.requireNonNull(key, "key");
        return next;
    }

    /** Sorts by this ascending order of the rows, in place of that of the values. */
    public Column<T> withOrder(Comparator<? super T> ascending) {
        Column<T> next = copy();
        next.order = ascending;
        return next;
    }

    public Column<T> unsortable() {
        Column<T> next = copy();
        next.sortable = false;
        return next;
    }

    /**
     * Lets the user edit the cells. The action gets the row and its new text, only if that differs. If it throws, the
     * message becomes a notice and the cell stays open with what was typed.
     */
    public Column<T> onEdit(BiConsumer<? super T, String> action) {
        Column<T> next = copy();
        next.editor = action;
        return next;
    }

    /** Marks parts of each cell's text, as in {@code text -> Span.find(text, query)}. */
    public Column<T> withMarks(Function<String, List<Span>> spans) {
        Column<T> next = copy();
        next.marks = spans;
        return next;
    }

    public String title() {
        return title;
    }

    /** Returns the text of a row's cell. */
    public String text(T row) {
        return Objects.toString(value.apply(row), "");
    }

    public int width() {
        return width;
    }

    public Alignment alignment() {
        return alignment;
    }

    public boolean isSortable() {
        return sortable;
    }

    public Optional<BiConsumer<? super T, String>> editAction() {
        return Optional.ofNullable(editor);
    }

    public Function<String, List<Span>> marks() {
        return marks;
    }

    @Nullable
    Object sortKey(T row) {
        return sortKey.apply(row);
    }

    @Nullable
    Comparator<? super T> order() {
        return order;
    }

    private Column<T> copy() {
        Column<T> next = new Column<>(title, value);
        next.sortKey = sortKey;
        next.width = width;
        next.alignment = alignment;
        next.sortable = sortable;
        next.order = order;
        next.editor = editor;
        next.marks = marks;
        return next;
    }
}
