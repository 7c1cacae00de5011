package dev.livery.shell.view;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A model that holds rows in memory. Any thread may call any method, so rows can arrive while a file loads. Beyond 2,000
 * rows it sorts and filters on a thread of its own, which then calls the filter and the columns' functions; until that
 * is done, the table shows the rows as they were.
 *
 * @param <T> the class of the rows
 */
public final class TableRows<T> implements TableModel<T> {
    private static final int MAX_ROWS_AT_ONCE = 2000;

    private final Runnable changed;
    /** Rows in the order of their arrival; a row's slot is its id, and is null once it is removed. */
    private @Nullable Object[] slots = new Object[16];

    private int used;
    private boolean hasGaps;
    /** The list that was last set, so that setting it again costs nothing. */
    private @Nullable List<? extends T> given;

    private @Nullable Predicate<? super T> filter;
    private TableSort<T> sort = TableSort.none();
    private Shown<T> shown = new Shown<>(slots, 0, null);
    private boolean stale;
    private boolean working;
    /** Counts the changes that make the work under way useless, which added rows do not. */
    private int generation;

    private @Nullable Throwable failure;

    private TableRows(Runnable changed) {
        this.changed = changed;
    }

    /** Starts with no rows. {@code changed} is called on any thread; give it the view's {@code context::refresh}. */
    public static <T> TableRows<T> create(Runnable changed) {
        return new TableRows<>(changed);
    }

    public void add(T row) {
        addAll(List.of(row));
    }

    public void addAll(Collection<? extends T> rows) {
        List<T> added = List.copyOf(rows);
        synchronized (this) {
            if (used + added.size() > slots.length) {
                slots = Arrays.copyOf(slots, Math.max(used + added.size(), used + used / 2));
            }
            for (T row : added) {
                slots[used++] = row;
            }
            stale = true;
        }
        changed.run();
    }

    /**
     * Follows an immutable list, such as a document's. The same list again costs nothing, so call it in {@code content}.
     * A list that differs by one replaced row or by removed rows acts as {@link #replace} or {@link #removeAll} does. Any
     * other is sorted and filtered anew.
     */
    @SuppressWarnings("ReferenceEquality")
    public void setAll(List<? extends T> rows) {
        synchronized (this) {
            if (rows == given) {
                return;
            }
            List<T> next = List.copyOf(rows);
            given = rows;
            if (!replaceOne(next) && !keepOnly(next)) {
                slots = next.toArray();
                used = slots.length;
                hasGaps = false;
                shown = new Shown<>(slots, 0, null);
                stale = true;
                generation++;
            }
        }
        changed.run();
    }

    /**
     * Puts a row in the place of that very object. Like a row that is changed in place, it keeps its selection, and stays
     * where it is until the rows are next sorted or filtered.
     *
     * @throws IllegalArgumentException if the old row is not here
     */
    @SuppressWarnings("ReferenceEquality")
    public void replace(T old, T row) {
        Objects.requireNonNull(row, "row");
        synchronized (this) {
            int slot = IntStream.range(0, used)
                    .filter(i -> slots[i] == old)
                    .findFirst()
                    .orElseThrow(() -> new IllegalArgumentException("the row is no longer in the table"));
            put(slot, row);
        }
        changed.run();
    }

    /** Removes these very objects, and no others that equal them. */
    public void removeAll(Collection<? extends T> rows) {
        Set<Object> gone = Collections.newSetFromMap(new IdentityHashMap<>());
        gone.addAll(rows);
        synchronized (this) {
            @Nullable Object[] left = slots.clone();
            for (int i = 0; i < used; i++) {
                left[i] = gone.contains(left[i]) ? null : left[i];
            }
            leave(left);
        }
        changed.run();
    }

    /** Shows only the rows that a test accepts, or all if it is null. Call it when the test changes, not in {@code content}. */
    public void filter(@Nullable Predicate<? super T> accepted) {
        synchronized (this) {
            filter = accepted;
            stale = true;
            generation++;
        }
        changed.run();
    }

    /** Returns a copy of every row in the order of arrival, whatever the filter and the sort, as saving needs them. */
    @SuppressWarnings("unchecked")
    public synchronized List<T> all() {
        return (List<T>) Arrays.stream(slots, 0, used).filter(Objects::nonNull).toList();
    }

    /** Returns the rows that show now, in their order, without copying them. */
    public List<T> shown() {
        return current().asList();
    }

    /** Returns the number of rows that show. */
    @Override
    public int size() {
        return current().size;
    }

    @Override
    public T row(int index) {
        return current().row(index);
    }

    @Override
    public int id(int index) {
        return current().id(index);
    }

    @Override
    public boolean sort(TableSort<T> next) {
        synchronized (this) {
            sort = next;
            stale = true;
            generation++;
        }
        changed.run();
        return true;
    }

    /** Throws, once, what the filter or the sort has thrown, so that the table reports it. */
    @Override
    public synchronized TableModel<T> snapshot() {
        Shown<T> now = current();
        Throwable thrown = failure;
        failure = null;
        if (thrown != null) {
            throw new IllegalStateException("the rows could not be sorted or filtered: " + thrown, thrown);
        }
        return now;
    }

    /** Returns false, and changes nothing, unless the rows are as many as now and at most one is another object. */
    @SuppressWarnings("ReferenceEquality")
    private boolean replaceOne(List<T> rows) {
        int[] present = IntStream.range(0, used).filter(i -> slots[i] != null).toArray();
        if (present.length != rows.size()) {
            return false;
        }
        int[] other = IntStream.range(0, present.length)
                .filter(i -> slots[present[i]] != rows.get(i))
                .limit(2)
                .toArray();
        if (other.length == 1) {
            put(present[other[0]], rows.get(other[0]));
        }
        return other.length < 2;
    }

    /** Returns false, and changes nothing, unless all the rows are here already, and in this order. */
    @SuppressWarnings("ReferenceEquality")
    private boolean keepOnly(List<T> rows) {
        @Nullable Object[] left = new Object[slots.length];
        int kept = 0;
        for (int i = 0; i < used && kept < rows.size(); i++) {
            if (slots[i] == rows.get(kept)) {
                left[i] = rows.get(kept++);
            }
        }
        if (kept == rows.size()) {
            leave(left);
        }
        return kept == rows.size();
    }

    private void put(int slot, T row) {
        slots[slot] = row;
        if (slot < shown.slots.length) {
            shown.slots[slot] = row;
        }
    }

    private void leave(@Nullable Object[] left) {
        int[] order = IntStream.range(0, shown.size)
                .map(shown::id)
                .filter(slot -> left[slot] != null)
                .toArray();
        slots = left;
        hasGaps = true;
        shown = new Shown<>(left, order.length, order);
        stale |= working;
        generation++;
    }

    private synchronized Shown<T> current() {
        if (stale && filter == null && sort.column() < 0 && !hasGaps) {
            stale = false;
            shown = new Shown<>(slots, used, null);
        } else if (stale && !working) {
            stale = false;
            working = true;
            Job job = new Job();
            if (used <= MAX_ROWS_AT_ONCE) {
                job.run();
            } else {
                Thread.ofPlatform().daemon().name("livery-table-sort").start(() -> {
                    job.run();
                    changed.run();
                });
            }
        }
        return shown;
    }

    /** One filtering and sorting of the rows as they were when it was made. */
    private final class Job {
        private final Shown<T> source = new Shown<>(slots, used, null);
        private final @Nullable Predicate<? super T> accepted = filter;
        private final TableSort<T> wanted = sort;
        private final int startedIn = generation;

        void run() {
            try {
                int[] kept = present()
                        .filter(slot -> accepted == null || accepted.test(source.row(slot)))
                        .toArray();
                int[] order = wanted.order(new Shown<T>(source.slots, kept.length, kept).asList());
                Arrays.setAll(order, i -> kept[order[i]]);
                finish(order, null);
            } catch (RuntimeException | Error e) {
                finish(present().toArray(), e);
            }
        }

        private IntStream present() {
            return IntStream.range(0, source.size).filter(slot -> source.slots[slot] != null);
        }

        private void finish(int[] order, @Nullable Throwable thrown) {
            synchronized (TableRows.this) {
                working = false;
                if (startedIn == generation) {
                    shown = new Shown<>(slots, order.length, order);
                    failure = thrown;
                }
            }
        }
    }

    /** Rows that keep their number and order; without an order, they are the first slots. */
    private static final class Shown<T> implements TableModel<T> {
        final @Nullable Object[] slots;
        final int size;
        private final int @Nullable [] order;

        Shown(@Nullable Object[] slots, int size, int @Nullable [] order) {
            this.slots = slots;
            this.size = size;
            this.order = order;
        }

        @Override
        public int size() {
            return size;
        }

        @Override
        @SuppressWarnings("unchecked")
        public T row(int index) {
            return (T) Objects.requireNonNull(slots[id(index)]);
        }

        @Override
        public int id(int index) {
            Objects.checkIndex(index, size);
            return order == null ? index : order[index];
        }

        List<T> asList() {
            return new AsList();
        }

        private final class AsList extends AbstractList<T> implements RandomAccess {
            @Override
            public T get(int index) {
                return row(index);
            }

            @Override
            public int size() {
                return size;
            }
        }
    }
}
