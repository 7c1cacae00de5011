package dev.livery.shell.internal.table;

import dev.livery.shell.view.TableElement;
import dev.livery.shell.view.TableModel;
import dev.livery.shell.view.TableSort;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;

/** Remembers which rows are expanded, and reads the models under them. A plain table is a tree with none. */
final class RowTree<T> {
    /** The height of more rows would not fit the numbers that GTK lays out with. */
    static final int MAX_ROWS = 20_000_000;

    private final Branch<T> root = new Branch<>(0, 0);
    private final Guard guard;
    private final LongPredicate wanted;
    private TableSort<T> sort = TableSort.none();
    private int branches = 1;

    /** The top rows, or the children of a row that has been expanded. */
    static final class Branch<T> {
        final int depth;
        boolean holdsStill;
        private final int number;
        private final KeyedRows<T> keyed = new KeyedRows<>();
        private final Map<Integer, Branch<T>> children = new HashMap<>();
        private @Nullable TableModel<T> model;
        private TableSort<T> asked = TableSort.none();
        private boolean expanded;
        /** Where its row was last found among its siblings, or -1. */
        private int index = -1;

        private Branch(int number, int depth) {
            this.number = number;
            this.depth = depth;
        }

        /** Returns an id that no row of another branch has. */
        long idOf(int id) {
            return ((long) number << Integer.SIZE) | Integer.toUnsignedLong(id);
        }
    }

    /** {@code wanted} accepts the ids that must be known again when their rows come back. */
    RowTree(Guard guard, LongPredicate wanted) {
        this.guard = guard;
        this.wanted = wanted;
    }

    TableSort<T> sort() {
        return sort;
    }

    /** Sets the order of the next {@link #flatten}, which drops it if the model cannot sort. */
    void sortBy(TableSort<T> next) {
        sort = next;
    }

    void setExpanded(FlatRows<T> rows, int position, boolean expanded) {
        Branch<T> parent = rows.run(position).branch();
        parent.children.computeIfAbsent((int) rows.id(position), id -> new Branch<>(branches++, parent.depth + 1))
                .expanded = expanded;
    }

    void edited(FlatRows<T> rows, int position) {
        rows.run(position).branch().keyed.edited((int) rows.id(position));
    }

    FlatRows<T> flatten(TableElement<T> table) {
        List<FlatRows.Run<T>> runs = new ArrayList<>();
        guard.read(() -> add(table, root, table.model(), -1, runs));
        return new FlatRows<>(runs);
    }

    private void add(
            TableElement<T> table, Branch<T> branch, TableModel<T> model, int parent, List<FlatRows.Run<T>> runs) {
        TableModel<T> rows = read(branch, model);
        int size = rows.size();
        int next = 0;
        for (Branch<T> child : table.children().isEmpty() ? List.<Branch<T>>of() : expandedIn(branch, rows)) {
            addRun(new FlatRows.Run<>(end(runs), child.index + 1 - next, rows, next, branch, parent, true), runs);
            next = child.index + 1;
            int position = end(runs) - 1;
            guard.read(() ->
                    add(table, child, table.children().orElseThrow().apply(rows.row(child.index)), position, runs));
        }
        addRun(new FlatRows.Run<>(end(runs), size - next, rows, next, branch, parent, false), runs);
    }

    private void addRun(FlatRows.Run<T> run, List<FlatRows.Run<T>> runs) {
        int room = MAX_ROWS - run.start();
        if (run.count() > room) {
            guard.failed(new IllegalStateException("only its first " + MAX_ROWS + " rows can be shown"));
            addRun(
                    new FlatRows.Run<>(run.start(), room, run.rows(), run.index(), run.branch(), run.parent(), false),
                    runs);
        } else if (run.count() > 0) {
            runs.add(run);
        }
    }

    private int end(List<FlatRows.Run<T>> runs) {
        return runs.isEmpty() ? 0 : runs.getLast().start() + runs.getLast().count();
    }

    @SuppressWarnings("ReferenceEquality")
    private TableModel<T> read(Branch<T> branch, TableModel<T> model) {
        if (model instanceof TableModel.Listed<T> list) {
            branch.holdsStill = false;
            TableModel<T> sorted = guard.get(() -> update(branch, list), null);
            if (sorted != null) {
                return sorted;
            }
            sort = TableSort.none();
            return update(branch, list);
        }
        TableSort<T> asked = model == branch.model ? branch.asked : TableSort.none();
        boolean differs = asked.column() != sort.column() || asked.isDescending() != sort.isDescending();
        if (differs && !guard.get(() -> model.sort(sort), false) && branch == root) {
            sort = asked;
        }
        branch.model = model;
        branch.asked = sort;
        // A model that has thrown its failure gives its rows at the next call.
        TableModel<T> first = guard.get(model::snapshot, null);
        TableModel<T> rows = first != null ? first : model.snapshot();
        branch.holdsStill = rows != model;
        return rows;
    }

    private TableModel<T> update(Branch<T> branch, TableModel.Listed<T> list) {
        return branch.keyed.update(list, sort, id -> branch.children.containsKey(id) || wanted.test(branch.idOf(id)));
    }

    /** Returns the expanded children that are among the rows, from the top. */
    private List<Branch<T>> expandedIn(Branch<T> branch, TableModel<T> rows) {
        int size = rows.size();
        Map<Integer, Branch<T>> moved = new HashMap<>();
        branch.children.forEach((id, child) -> {
            if (child.expanded && (child.index < 0 || child.index >= size || rows.id(child.index) != id)) {
                child.index = -1;
                moved.put(id, child);
            }
        });
        for (int i = 0; i < size && !moved.isEmpty(); i++) {
            Branch<T> child = moved.remove(rows.id(i));
            if (child != null) {
                child.index = i;
            }
        }
        return branch.children.values().stream()
                .filter(child -> child.expanded && child.index >= 0)
                .sorted(Comparator.comparingInt(child -> child.index))
                .toList();
    }
}
