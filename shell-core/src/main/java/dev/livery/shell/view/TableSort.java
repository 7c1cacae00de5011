package dev.livery.shell.view;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The order that the user has asked of a {@link TableModel}.
 *
 * @param <T> the class of the rows
 */
public final class TableSort<T> {
    private final int index;
    private final @Nullable Column<T> column;
    private final boolean descending;

    private TableSort(int index, @Nullable Column<T> column, boolean descending) {
        this.index = index;
        this.column = column;
        this.descending = descending;
    }

    /** Returns the model's own order. */
    public static <T> TableSort<T> none() {
        return new TableSort<>(-1, null, false);
    }

    public static <T> TableSort<T> by(List<Column<T>> columns, int index, boolean descending) {
        return new TableSort<>(index, columns.get(index), descending);
    }

    /** Returns the index of the column to sort by, or -1 for the model's own order. */
    public int column() {
        return index;
    }

    public boolean isDescending() {
        return descending;
    }

    /** Returns the indexes of rows in this order; equal rows keep theirs. Any thread may call it. */
    public int[] order(List<? extends T> rows) {
        if (column == null) {
            return IntStream.range(0, rows.size()).toArray();
        }
        Comparator<? super T> own = column.order();
        if (own != null) {
            return IntStream.range(0, rows.size())
                    .boxed()
                    .sorted(Comparator.<Integer, T>comparing(rows::get, descending ? own.reversed() : own))
                    .mapToInt(Integer::intValue)
                    .toArray();
        }
        SortKey[] keys = new SortKey[rows.size()];
        for (int i = 0; i < keys.length; i++) {
            keys[i] = SortKey.of(i, column.sortKey(rows.get(i)));
        }
        Arrays.sort(keys, (one, other) -> SortKey.compare(one, other, descending));
        return Arrays.stream(keys).mapToInt(SortKey::index).toArray();
    }
}
