package dev.livery.examples.explorer;

import dev.livery.shell.view.Span;
import java.util.function.Predicate;

/** Accepts the rows that the form asks for. It is immutable, since other threads use it. A bound that is not set is NaN. */
record Filter(String search, boolean onlyBroken, int column, String equal, Numbers numbers, double least, double below)
        implements Predicate<Row> {

    boolean isEmpty() {
        return search.isEmpty() && !onlyBroken && equal.isEmpty() && !hasRange();
    }

    @Override
    public boolean test(Row row) {
        return (!onlyBroken || row.kind() == Row.Kind.BROKEN)
                && (search.isEmpty()
                        || row.cells().stream()
                                .anyMatch(cell -> !Span.find(cell, search).isEmpty()))
                && (equal.isEmpty() || row.cell(column).strip().equals(equal))
                && (!hasRange() || isInRange(numbers.parse(row.cell(column))));
    }

    private boolean hasRange() {
        return !Double.isNaN(least) || !Double.isNaN(below);
    }

    private boolean isInRange(double value) {
        return (Double.isNaN(least) || value >= least) && (Double.isNaN(below) || value < below);
    }
}
