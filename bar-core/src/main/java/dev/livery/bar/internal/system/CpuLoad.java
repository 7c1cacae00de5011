package dev.livery.bar.internal.system;

import java.util.List;

/** The load between one reading of a line of {@code /proc/stat} and the next. The first is that since boot. */
final class CpuLoad {
    /** User to steal. The guest times after them are already counted in the first two. */
    private static final int COUNTERS = 8;

    private long lastTotal;
    private long lastIdle;
    private long percent;

    static long[] ticks(List<String> line) {
        long[] ticks = new long[COUNTERS];
        for (int i = 0; i < Math.min(COUNTERS, line.size() - 1); i++) {
            ticks[i] = Long.parseLong(line.get(i + 1));
        }
        return ticks;
    }

    static long total(long[] ticks) {
        long total = 0;
        for (long part : ticks) {
            total += part;
        }
        return total;
    }

    static long idle(long[] ticks) {
        return ticks[3] + ticks[4];
    }

    long percent(long[] ticks) {
        long total = total(ticks);
        long idle = idle(ticks);
        // Counters go back when a processor goes offline; the last load then stands for one more sample.
        if (total > lastTotal && idle >= lastIdle) {
            percent = Math.clamp(Math.round(100 - 100.0 * (idle - lastIdle) / (total - lastTotal)), 0, 100);
        }
        lastTotal = total;
        lastIdle = idle;
        return percent;
    }
}
