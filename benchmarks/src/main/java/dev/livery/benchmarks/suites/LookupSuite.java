package dev.livery.benchmarks.suites;

import dev.livery.benchmarks.Probe;
import dev.livery.benchmarks.Report;
import dev.livery.benchmarks.Samples;
import dev.livery.benchmarks.Suite;
import dev.livery.icons.IconFile;
import dev.livery.icons.IconQuery;
import dev.livery.icons.IconTheme;
import dev.livery.testdesktop.GtkIconTheme;
import dev.livery.testdesktop.TestDesktop;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;

/** Icon lookup beside GTK 4: the files chosen, the time taken and the heap held. */
public final class LookupSuite implements Suite {
    private static final List<Path> SEARCH_PATH = List.of(Path.of("/usr/share/icons"), Path.of("/usr/share/pixmaps"));
    private static final List<String> JARS = List.of("icons", "theme-core", "base", "test-desktop", "jna");
    private static final int[] SIZES = {16, 24, 32, 48};

    @Override
    public void run(Report report) {
        try (TestDesktop desktop = TestDesktop.create().withEnv("LC_ALL", "C.UTF-8")) {
            for (String theme : List.of("Adwaita", "breeze", "Papirus")) {
                long[] counts = numbers(desktop, Agreement.class, theme);
                report.count("files that differ from GTK's in " + counts[0] + " lookups in " + theme, counts[1], 0);
            }
            Samples ours = new Samples();
            Samples theirs = new Samples();
            for (int round = 0; round < Samples.ROUNDS; round++) {
                ours.add(numbers(desktop, FirstInLivery.class, "Papirus")[0]);
                theirs.add(numbers(desktop, FirstInGtk.class, "Papirus")[0]);
            }
            report.ratio("the first icon lookup in Papirus", ours.median(), "GTK", theirs.median(), 1.0);
            long[] later = numbers(desktop, Later.class, "Papirus");
            report.ratio("a later icon lookup", Duration.ofNanos(later[0]), "GTK", Duration.ofNanos(later[1]), 0.25);
            report.count("kilobytes of heap with Papirus open", numbers(desktop, Heap.class, "Papirus")[0], 10_000);
        }
    }

    private static long[] numbers(TestDesktop desktop, Class<?> program, String theme) {
        List<String> command = new ArrayList<>(Probe.command(program, JARS));
        command.addAll(
                1, List.of("-Dlivery.root=" + System.getProperty("livery.root"), "--enable-native-access=ALL-UNNAMED"));
        command.add(theme);
        return desktop.run(command).orThrow().lines().stream()
                .mapToLong(Long::parseLong)
                .toArray();
    }

    private static IconTheme open(String theme) {
        return IconTheme.builder().name(theme).searchPath(SEARCH_PATH).build();
    }

    private static void requireFolder(String file, String theme) {
        if (!file.contains(theme) || !file.endsWith("/folder.svg")) {
            throw new IllegalStateException("not the folder icon of " + theme + ": " + file);
        }
    }

    /** Prints how many lookups it made, of every name that either side knows, and how many differed. */
    public static final class Agreement {
        private Agreement() {}

        public static void main(String[] arguments) throws Throwable {
            GtkIconTheme gtk = new GtkIconTheme(arguments[0], SEARCH_PATH);
            IconTheme livery = open(arguments[0]);
            if (!livery.has("folder")) {
                throw new IllegalStateException(arguments[0] + " is not installed");
            }
            Set<String> names = new TreeSet<>(gtk.names());
            names.addAll(livery.names());
            int differences = 0;
            for (String name : names) {
                for (int size : SIZES) {
                    for (int scale = 1; scale <= 2; scale++) {
                        Optional<IconFile> ours =
                                livery.find(IconQuery.of(name, size).withScale(scale));
                        String theirs = gtk.find(List.of(name), size, scale, 0, 0);
                        differences += ours.map(IconFile::toString).orElse("").equals(theirs) ? 0 : 1;
                    }
                }
            }
            System.out.println(names.size() * SIZES.length * 2);
            System.out.println(differences);
        }
    }

    /** Prints the nanoseconds to the first file in a cold JVM, the loading of Livery's classes included. */
    public static final class FirstInLivery {
        private FirstInLivery() {}

        public static void main(String[] arguments) {
            long start = System.nanoTime();
            String file = open(arguments[0]).find("folder", 48).orElseThrow().toString();
            System.out.println(System.nanoTime() - start);
            requireFolder(file, arguments[0]);
        }
    }

    /** Prints the same for GTK, which is loaded and has searched another theme before the clock starts. */
    public static final class FirstInGtk {
        private FirstInGtk() {}

        public static void main(String[] arguments) throws Throwable {
            new GtkIconTheme("Adwaita", SEARCH_PATH).find(List.of("folder"), 48, 1, 0, 0);
            long start = System.nanoTime();
            String file = new GtkIconTheme(arguments[0], SEARCH_PATH).find(List.of("folder"), 48, 1, 0, 0);
            System.out.println(System.nanoTime() - start);
            requireFolder(file, arguments[0]);
        }
    }

    /** Prints the nanoseconds of a lookup in Livery and in GTK, which take turns at passes over the shuffled names. */
    public static final class Later {
        private Later() {}

        public static void main(String[] arguments) throws Throwable {
            GtkIconTheme gtk = new GtkIconTheme(arguments[0], SEARCH_PATH);
            IconTheme livery = open(arguments[0]);
            List<String> names = new ArrayList<>(gtk.names());
            Collections.shuffle(names, new Random(1));
            MemorySegment[] texts =
                    names.stream().map(Arena.global()::allocateFrom).toArray(MemorySegment[]::new);
            TimedGtkLookup timed = new TimedGtkLookup(gtk);
            Path[] found = new Path[16];
            Samples ours = new Samples();
            Samples theirs = new Samples();
            for (int round = 0; round < Samples.ROUNDS; round++) {
                int size = SIZES[round % SIZES.length];
                long start = System.nanoTime();
                for (int i = 0; i < texts.length; i++) {
                    found[i % found.length] =
                            livery.find(names.get(i), size).orElseThrow().path().orElseThrow();
                }
                long middle = System.nanoTime();
                for (MemorySegment name : texts) {
                    timed.find(name, size);
                }
                ours.add((middle - start) / texts.length);
                theirs.add((System.nanoTime() - middle) / texts.length);
            }
            System.out.println(ours.median().toNanos());
            System.out.println(theirs.median().toNanos());
        }
    }

    /** Prints the kilobytes that the whole JVM holds once every name has been looked up. */
    public static final class Heap {
        private Heap() {}

        public static void main(String[] arguments) {
            IconTheme livery = open(arguments[0]);
            if (!livery.names().stream().allMatch(name -> livery.find(name, 48).isPresent())) {
                throw new IllegalStateException("a listed name was not found");
            }
            System.gc();
            System.out.println(
                    ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / 1000);
            requireFolder(livery.find("folder", 48).orElseThrow().toString(), arguments[0]);
        }
    }
}
