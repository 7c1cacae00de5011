package dev.livery.cli.soak;

import dev.livery.testdesktop.TestDesktop;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What must stay flat, and by how much it may still rise. */
enum Gauge {
    HEAP("heap kB", 1024),
    RESIDENT("resident kB", 8192),
    // Pools of the JDK and of GLib keep an idle thread or two for a while.
    THREADS("threads", 3),
    DESCRIPTORS("descriptors", 3);

    final String label;
    final long allowance;

    Gauge(String label, long allowance) {
        this.label = label;
        this.allowance = allowance;
    }

    /** Collects the subject's garbage, writes what is left by class to a file, and reads every gauge. */
    static Map<Gauge, Long> read(Subject subject, Path histogramFile) throws IOException {
        String pid = Long.toString(subject.program().pid());
        String histogram = subject.desktop
                .run(TestDesktop.jdkTool("jcmd"), "-J-XX:TieredStopAtLevel=1", pid, "GC.class_histogram")
                .orThrow()
                .out();
        Files.writeString(histogramFile, histogram);
        String status = Files.readString(Path.of("/proc", pid, "status"));
        try (Stream<Path> descriptors = Files.list(Path.of("/proc", pid, "fd"))) {
            return Map.of(
                    HEAP, (number("Total\\s+\\d+", histogram) - fillers(histogram)) / 1024,
                    RESIDENT, number("VmRSS:", status),
                    THREADS, number("Threads:", status),
                    DESCRIPTORS, descriptors.count());
        }
    }

    /** The collector leaves some gaps in the heap rather than close them, and a histogram counts them as objects. */
    private static long fillers(String histogram) {
        return Pattern.compile("(\\d+) +\\S*jdk\\.internal\\.vm\\.Filler")
                .matcher(histogram)
                .results()
                .mapToLong(filler -> Long.parseLong(filler.group(1)))
                .sum();
    }

    private static long number(String after, String text) {
        Matcher found = Pattern.compile(after + "\\s+(\\d+)").matcher(text);
        if (!found.find()) {
            throw new AssertionError("no " + after + " in " + text);
        }
        return Long.parseLong(found.group(1));
    }
}
