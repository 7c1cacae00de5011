package dev.livery.benchmarks;

import java.lang.management.ManagementFactory;
import java.lang.management.OperatingSystemMXBean;
import java.time.Duration;
import java.util.Locale;

/** Prints results as a Markdown table, each beside its target. */
public final class Report {
    private boolean metAllTargets = true;

    private Report() {}

    static Report begin() {
        OperatingSystemMXBean system = ManagementFactory.getOperatingSystemMXBean();
        System.out.printf(
                Locale.ROOT,
                "Java %s, %s %s, %d cores, load %.1f%n%n",
                Runtime.version(),
                system.getName(),
                system.getArch(),
                system.getAvailableProcessors(),
                system.getSystemLoadAverage());
        System.out.println("| work | Livery | peer | ratio | target | result |");
        System.out.println("|---|---|---|---|---|---|");
        return new Report();
    }

    /** Adds a row whose target is a multiple of a peer's time. */
    public void ratio(String work, Duration ours, String peer, Duration theirs, double atMost) {
        row(work, format(ours), peerCells(ours, peer, theirs), "at most " + atMost + "×", of(ours, theirs) <= atMost);
    }

    /** Adds a row whose target is a multiple of a peer's kilobytes. */
    public void memory(String work, long ours, String peer, long theirs, double atMost) {
        double ratio = (double) ours / theirs;
        String peerCells = String.format(Locale.ROOT, "%s, %.1f MB | %.2f×", peer, theirs / 1024.0, ratio);
        row(
                work,
                String.format(Locale.ROOT, "%.1f MB", ours / 1024.0),
                peerCells,
                "at most " + atMost + "×",
                ratio <= atMost);
    }

    /** Adds a row whose target is a time. */
    public void time(String work, Duration ours, Duration under) {
        row(work, format(ours), " | ", "under " + format(under), ours.compareTo(under) < 0);
    }

    /** Adds a row whose target is a time, with a peer's for comparison. */
    public void time(String work, Duration ours, String peer, Duration theirs, Duration under) {
        row(work, format(ours), peerCells(ours, peer, theirs), "under " + format(under), ours.compareTo(under) < 0);
    }

    /** Adds a row whose target is a number of things. */
    public void count(String work, long ours, long atMost) {
        row(work, Long.toString(ours), " | ", "at most " + atMost, ours <= atMost);
    }

    boolean metAllTargets() {
        return metAllTargets;
    }

    private void row(String work, String ours, String peerCells, String target, boolean met) {
        metAllTargets &= met;
        System.out.println("| " + String.join(" | ", work, ours, peerCells, target, met ? "met" : "MISSED") + " |");
    }

    private static String peerCells(Duration ours, String peer, Duration theirs) {
        return String.format(Locale.ROOT, "%s, %s | %.2f×", peer, format(theirs), of(ours, theirs));
    }

    private static double of(Duration part, Duration whole) {
        return (double) part.toNanos() / whole.toNanos();
    }

    private static String format(Duration time) {
        return time.toMillis() > 0
                ? String.format(Locale.ROOT, "%.1f ms", time.toNanos() / 1e6)
                : String.format(Locale.ROOT, "%.1f µs", time.toNanos() / 1e3);
    }
}
