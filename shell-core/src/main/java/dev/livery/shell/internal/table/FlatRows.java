package dev.livery.shell.internal.table;

import dev.livery.shell.view.TableModel;
import java.util.List;

/** The rows that show, numbered from the top. It holds one run for each expanded row, and nothing for each row. */
final class FlatRows<T> {
    /**
     * Siblings that follow one another.
     *
     * @param start the position of the first
     * @param index the index of the first in {@code rows}
     * @param parent the position of their parent, or -1
     * @param endsExpanded whether the children of the last come next
     */
    record Run<T>(
            int start,
            int count,
            TableModel<T> rows,
            int index,
            RowTree.Branch<T> branch,
            int parent,
            boolean endsExpanded) {}

    private final List<Run<T>> runs;
    private final int size;

    FlatRows(List<Run<T>> runs) {
        this.runs = runs;
        size = runs.isEmpty() ? 0 : runs.getLast().start + runs.getLast().count;
    }

    int size() {
        return size;
    }

    /** Returns false also where a model has shrunk since the last refresh. */
    boolean has(int position) {
        if (position < 0 || position >= size) {
            return false;
        }
        Run<T> run = run(position);
        return run.index + position - run.start < run.rows.size();
    }

    T row(int position) {
        Run<T> run = run(position);
        return run.rows.row(run.index + position - run.start);
    }

    long id(int position) {
        Run<T> run = run(position);
        return run.branch.idOf(run.rows.id(run.index + position - run.start));
    }

    boolean isExpanded(int position) {
        Run<T> run = run(position);
        return run.endsExpanded && position == run.start + run.count - 1;
    }

    Run<T> run(int position) {
        int low = 0;
        int high = runs.size() - 1;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (runs.get(middle).start <= position) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return runs.get(low);
    }

    /** Returns true only if every row is known to stand where it stands in the other. */
    boolean isSameAs(FlatRows<T> other) {
        return runs.equals(other.runs) && runs.stream().allMatch(run -> run.branch.holdsStill);
    }
}
