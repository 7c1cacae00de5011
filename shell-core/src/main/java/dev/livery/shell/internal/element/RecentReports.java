package dev.livery.shell.internal.element;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.LongSupplier;

/** The values that an input has just reported. A model that lags behind the typing gives them back, out of date. */
final class RecentReports<T> {
    private static final long MAX_LAG_NANOS = 1_000_000_000;
    private static final int MAX_COUNT = 64;

    private record Report<T>(T value, long time) {}

    private final Deque<Report<T>> reports = new ArrayDeque<>();
    private final LongSupplier clock;

    RecentReports(LongSupplier clock) {
        this.clock = clock;
    }

    void add(T value) {
        if (reports.size() == MAX_COUNT) {
            reports.removeFirst();
        }
        reports.add(new Report<>(value, clock.getAsLong()));
    }

    boolean contains(T value) {
        long now = clock.getAsLong();
        return reports.stream().anyMatch(report -> now - report.time < MAX_LAG_NANOS && report.value.equals(value));
    }

    int count() {
        return reports.size();
    }

    void clear() {
        reports.clear();
    }
}
