package dev.livery.shell.internal.table;

import java.util.Arrays;
import java.util.stream.LongStream;

/** An immutable set of numbers, whose memory grows only with the number of separate runs. */
final class Ranges {
    static final Ranges EMPTY = new Ranges(new long[0], new long[0]);

    private final long[] starts;
    /** For each run, how many numbers it and those before it hold. */
    private final long[] totals;

    private Ranges(long[] starts, long[] totals) {
        this.starts = starts;
        this.totals = totals;
    }

    /** Returns the numbers from one to the other, in either order and with both. */
    static Ranges between(long one, long other) {
        return new Builder().add(Math.min(one, other), Math.max(one, other) + 1).build();
    }

    int size() {
        return totals.length == 0 ? 0 : (int) totals[totals.length - 1];
    }

    boolean contains(long number) {
        int found = Arrays.binarySearch(starts, number);
        int run = found >= 0 ? found : -found - 2;
        return run >= 0 && number < end(run);
    }

    /** Returns the number with this many smaller ones. */
    long get(int index) {
        int found = Arrays.binarySearch(totals, index);
        int run = found >= 0 ? found + 1 : -found - 1;
        return end(run) - (totals[run] - index);
    }

    Ranges union(Ranges other) {
        Builder both = new Builder();
        for (Ranges part : new Ranges[] {this, other}) {
            for (int run = 0; run < part.starts.length; run++) {
                both.add(part.starts[run], part.end(run));
            }
        }
        return both.build();
    }

    Ranges without(long number) {
        Builder rest = new Builder();
        for (int run = 0; run < starts.length; run++) {
            rest.add(starts[run], Math.min(end(run), number)).add(Math.max(starts[run], number + 1), end(run));
        }
        return rest.build();
    }

    private long end(int run) {
        return starts[run] + totals[run] - (run == 0 ? 0 : totals[run - 1]);
    }

    /** Collects runs in any order; they may overlap. */
    static final class Builder {
        private long[] starts = new long[4];
        private long[] ends = new long[4];
        private int count;

        Builder add(long number) {
            return add(number, number + 1);
        }

        Builder add(long start, long end) {
            if (start >= end) {
                return this;
            }
            if (count > 0 && ends[count - 1] == start) {
                ends[count - 1] = end;
                return this;
            }
            if (count == starts.length) {
                starts = Arrays.copyOf(starts, 2 * count);
                ends = Arrays.copyOf(ends, 2 * count);
            }
            starts[count] = start;
            ends[count++] = end;
            return this;
        }

        Ranges build() {
            // Sorted apart, the starts and ends still show each gap: where a start lies beyond the end before it.
            Arrays.sort(starts, 0, count);
            Arrays.sort(ends, 0, count);
            LongStream.Builder merged = LongStream.builder();
            LongStream.Builder totals = LongStream.builder();
            long total = 0;
            int first = 0;
            for (int i = 0; i < count; i++) {
                if (i == count - 1 || starts[i + 1] > ends[i]) {
                    total += ends[i] - starts[first];
                    merged.add(starts[first]);
                    totals.add(total);
                    first = i + 1;
                }
            }
            return new Ranges(merged.build().toArray(), totals.build().toArray());
        }
    }
}
