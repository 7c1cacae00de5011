package dev.livery.shell.view;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;

/**
 * The rows of a {@linkplain TableElement table}, which asks only for those that it shows or copies, on the toolkit's
 * thread. {@linkplain ViewContext#refresh Refresh} the view after a change. {@link TableRows} is a ready model that
 * loads, sorts and filters millions of rows.
 *
 * @param <T> the class of the rows
 */
public interface TableModel<T> {
    int size();

    T row(int index);

    /**
     * Returns a number that stays with a row when the model sorts, filters, inserts or removes; the selection follows
     * it. It must be quick, as a refresh may ask for that of every row.
     */
    default int id(int index) {
        return index;
    }

    /**
     * Starts to put the rows in an order, or returns false if this model cannot. A slow model works on another thread
     * and refreshes the view when it is done. Keep such a model between refreshes, since each new one is asked again.
     */
    default boolean sort(TableSort<T> sort) {
        return false;
    }

    /** Returns the rows to show until the next refresh. A model that other threads change returns a state that holds still. */
    default TableModel<T> snapshot() {
        return this;
    }

    /** Returns rows that are made when they are asked for, and cannot be sorted. */
    static <T> TableModel<T> of(int size, IntFunction<? extends T> row) {
        return new TableModel<>() {
            @Override
            public int size() {
                return size;
            }

            @Override
            public T row(int index) {
                return row.apply(index);
            }
        };
    }

    /** Returns a copy of up to some thousands of rows, which the table sorts itself. An equal row keeps the selection. */
    static <T> TableModel<T> of(List<? extends T> rows) {
        return of(rows, row -> row);
    }

    /** As {@link #of(List)}, where the row with an equal key keeps the selection. */
    static <T> TableModel<T> of(List<? extends T> rows, Function<? super T, ?> key) {
        return new Listed<>(List.copyOf(rows), key);
    }

    /**
     * What {@link #of(List)} returns: rows that are known by their keys.
     *
     * @param <T> the class of the rows
     */
    final class Listed<T> implements TableModel<T> {
        private final List<T> rows;
        private final Function<? super T, ?> key;

        private Listed(List<T> rows, Function<? super T, ?> key) {
            this.rows = rows;
            this.key = key;
        }

        @Override
        public int size() {
            return rows.size();
        }

        @Override
        public T row(int index) {
            return rows.get(index);
        }

        public List<T> rows() {
            return rows;
        }

        public Object key(int index) {
            return key.apply(rows.get(index));
        }
    }
}
