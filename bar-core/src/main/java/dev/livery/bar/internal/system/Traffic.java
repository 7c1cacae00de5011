package dev.livery.bar.internal.system;

import dev.livery.base.Text;
import java.io.IOException;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Rates from the byte counters of network interfaces, each compared only with its own reading before. */
final class Traffic {
    record Counters(long down, long up) {
        boolean isZero() {
            return down == 0 && up == 0;
        }
    }

    private Map<String, Counters> before = Map.of();
    private long beforeNanos;

    /** Reads {@code /proc/net/dev}. */
    static Map<String, Counters> parse(String text) throws IOException {
        Map<String, Counters> interfaces = new LinkedHashMap<>();
        for (String line : text.split("\n", -1)) {
            int colon = line.lastIndexOf(':');
            List<String> words = SystemFiles.words(line.substring(colon + 1));
            try {
                if (colon > 0 && words.size() > 8) {
                    interfaces.put(
                            line.substring(0, colon).strip(),
                            new Counters(Long.parseLong(words.get(0)), Long.parseLong(words.get(8))));
                }
            } catch (NumberFormatException e) {
                throw new IOException("/proc/net/dev has no counters in " + Text.excerpt(line), e);
            }
        }
        return interfaces;
    }

    static Counters total(Map<String, Counters> all, Collection<String> counted) {
        long down = 0;
        long up = 0;
        for (String name : counted) {
            Counters counters = all.get(name);
            down += counters == null ? 0 : counters.down();
            up += counters == null ? 0 : counters.up();
        }
        return new Counters(down, up);
    }

    /** Returns the bytes a second of these interfaces. One that is new, or whose counter has gone back, adds nothing. */
    Counters rates(Map<String, Counters> all, Collection<String> counted, long nanos) {
        double down = 0;
        double up = 0;
        for (String name : counted) {
            Counters now = all.get(name);
            Counters then = before.get(name);
            if (now != null && then != null && nanos > beforeNanos) {
                down += Math.max(0, now.down() - then.down()) * 1e9 / (nanos - beforeNanos);
                up += Math.max(0, now.up() - then.up()) * 1e9 / (nanos - beforeNanos);
            }
        }
        before = all;
        beforeNanos = nanos;
        return new Counters(Math.round(down), Math.round(up));
    }
}
