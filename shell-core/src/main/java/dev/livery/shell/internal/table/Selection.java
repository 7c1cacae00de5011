package dev.livery.shell.internal.table;

import dev.livery.shell.view.TableSelection;
import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** The selected rows and the current cell. They are kept by id, so they follow their rows and outlast a filter. */
final class Selection<T> implements TableSelection<T> {
    /** No row has a negative id. */
    private static final long NONE = -1;

    private FlatRows<T> flat = new FlatRows<>(List.of());
    private Ranges ids = Ranges.EMPTY;
    /** The positions of the selected rows that show. */
    private Ranges positions = Ranges.EMPTY;
    /** Stands for those rows in any order, to tell a change of rows from one of places. */
    private long digest;

    private long cursorId = NONE;
    private int cursor;
    private boolean onItsRow;
    private long anchorId = NONE;
    private int anchor;
    private int column;

    @Override
    public List<T> rows() {
        FlatRows<T> from = flat;
        Ranges selected = positions;
        return new AbstractList<>() {
            @Override
            public T get(int index) {
                return from.row((int) selected.get(Objects.checkIndex(index, size())));
            }

            @Override
            public int size() {
                return selected.size();
            }
        };
    }

    @Override
    public Optional<T> current() {
        return positions.size() == 0
                ? Optional.empty()
                : Optional.of(flat.row(contains(cursor) ? cursor : (int) positions.get(0)));
    }

    @Override
    public int column() {
        return column;
    }

    void setColumn(int index) {
        column = index;
    }

    int cursor() {
        return cursor;
    }

    /** Returns false until a row is chosen, and while the cursor only stands where its row was. */
    boolean isOnItsRow() {
        return onItsRow;
    }

    boolean contains(int position) {
        return positions.contains(position);
    }

    boolean remembers(long id) {
        return id == cursorId || ids.contains(id);
    }

    /** Returns a number that differs when the selected rows, the current one or the column do. */
    long state() {
        return digest + 31 * mix(contains(cursor) ? cursorId : NONE) + column;
    }

    void selectOnly(int position) {
        moveTo(position, true);
        set(Ranges.between(position, position));
    }

    void toggle(int position) {
        moveTo(position, true);
        set(contains(position) ? positions.without(position) : positions.union(Ranges.between(position, position)));
    }

    /** Selects from the anchor to a row, beside what is selected if {@code adds}. */
    void extendTo(int position, boolean adds) {
        if (anchorId == NONE) {
            moveTo(cursor, true);
        }
        moveTo(position, false);
        Ranges span = Ranges.between(anchor, position);
        set(adds ? positions.union(span) : span);
    }

    void selectAll() {
        moveTo(cursor, false);
        set(Ranges.between(0, flat.size() - 1));
    }

    void clear() {
        set(Ranges.EMPTY);
    }

    void moveTo(int position, boolean anchors) {
        cursorId = flat.id(position);
        cursor = position;
        onItsRow = true;
        if (anchors) {
            anchorId = cursorId;
            anchor = position;
        }
    }

    /** Finds the rows in their new places. */
    void follow(FlatRows<T> next) {
        FlatRows<T> before = flat;
        flat = next;
        if (next.isSameAs(before)) {
            return;
        }
        // Should the model throw below, nothing points beyond its rows.
        int last = Math.max(0, next.size() - 1);
        positions = Ranges.EMPTY;
        digest = 0;
        onItsRow = false;
        cursor = Math.min(cursor, last);
        anchor = Math.min(anchor, last);
        int found = find(cursorId, cursor);
        onItsRow = found >= 0;
        cursor = onItsRow ? found : cursor;
        found = anchorId == cursorId ? found : find(anchorId, anchor);
        anchor = found >= 0 ? found : cursor;
        Ranges.Builder places = new Ranges.Builder();
        int missing = ids.size();
        boolean onlyCursor = missing == 1 && onItsRow && ids.contains(cursorId);
        for (int position = onlyCursor ? cursor : 0; position < next.size() && missing > 0; position++) {
            long id = next.id(position);
            if (ids.contains(id)) {
                places.add(position);
                digest += mix(id);
                missing--;
            }
        }
        positions = places.build();
    }

    private int find(long id, int likely) {
        if (id == NONE || flat.size() == 0) {
            return -1;
        }
        if (flat.id(likely) == id) {
            return likely;
        }
        for (int position = 0; position < flat.size(); position++) {
            if (flat.id(position) == id) {
                return position;
            }
        }
        return -1;
    }

    /** What the user selects anew replaces the hidden rows too. */
    private void set(Ranges selected) {
        Ranges.Builder found = new Ranges.Builder();
        long sum = 0;
        for (int i = 0; i < selected.size(); i++) {
            long id = flat.id((int) selected.get(i));
            found.add(id);
            sum += mix(id);
        }
        ids = found.build();
        positions = selected;
        digest = sum;
    }

    private static long mix(long id) {
        long spread = (id + 2) * 0x9E3779B97F4A7C15L;
        return (spread ^ (spread >>> 31)) * 0xBF58476D1CE4E5B9L;
    }
}
