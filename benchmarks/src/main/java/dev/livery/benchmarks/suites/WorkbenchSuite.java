package dev.livery.benchmarks.suites;

import dev.livery.benchmarks.Report;
import dev.livery.benchmarks.Samples;
import dev.livery.benchmarks.Suite;
import dev.livery.benchmarks.workbench.FxSwatch;
import dev.livery.benchmarks.workbench.GtkSwatch;
import dev.livery.benchmarks.workbench.MeasuredProduct;
import dev.livery.shell.internal.store.LayoutStore;
import dev.livery.shell.layout.Layout;
import dev.livery.testdesktop.Program;
import dev.livery.testdesktop.TestDesktop;
import dev.livery.testdesktop.Wait;
import java.awt.Point;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;

/** The workbench in each toolkit, timed by what reaches the screen. */
public final class WorkbenchSuite implements Suite {
    static final List<Toolkit> TOOLKITS =
            List.of(new Toolkit("fx", "JavaFX", FxSwatch.class), new Toolkit("gtk", "GTK", GtkSwatch.class));

    private static final int STARTS = 5;
    private static final int SWITCHES = 100;
    private static final int SETTLING_CYCLES = 100;
    private static final int CYCLES = 1000;
    private static final int FEW = 10;
    private static final int MANY = 500;
    private static final Duration FRAME = Duration.ofMillis(16);
    private static final Point WATCHED = new Point(760, 360);

    @Override
    public void run(Report report) throws IOException {
        try (TestDesktop desktop = desktop()) {
            for (Toolkit toolkit : TOOLKITS) {
                starts(report, desktop, toolkit);
                switches(report, desktop, toolkit);
                memory(report, desktop, toolkit);
            }
        }
    }

    static TestDesktop desktop() {
        // The renderer that the workbench takes without a graphics device, for the empty window too.
        return TestDesktop.create()
                .withEnv("XDG_CURRENT_DESKTOP", "GNOME")
                .withPortal()
                .withEnv("GSK_RENDERER", "cairo");
    }

    record Toolkit(String id, String name, Class<?> emptyWindow) {}

    private static void starts(Report report, TestDesktop desktop, Toolkit toolkit) throws IOException {
        Samples empty = new Samples(1);
        Samples few = new Samples(1);
        Samples many = new Samples(1);
        for (int round = 0; round <= STARTS; round++) {
            empty.add(firstFrame(desktop, java(List.of(), toolkit.emptyWindow())));
            few.add(firstFrame(desktop, product(desktop, toolkit, FEW)));
            many.add(firstFrame(desktop, product(desktop, toolkit, MANY)));
        }
        report.ratio(
                "the workbench's first frame in " + toolkit.name(),
                few.median(),
                "an empty window",
                empty.median(),
                1.5);
        report.ratio("restoring 500 tabs in " + toolkit.name(), many.median(), "10 tabs", few.median(), 2);
    }

    private static long firstFrame(TestDesktop desktop, List<String> command) {
        awaitBareScreen(desktop);
        long start = System.nanoTime();
        try (Program program = desktop.start(command)) {
            awaitDocument(desktop, program, 0);
            return System.nanoTime() - start;
        }
    }

    private static void switches(Report report, TestDesktop desktop, Toolkit toolkit) throws IOException {
        Samples work = new Samples(FEW);
        Samples delay = new Samples(FEW);
        Random pauses = new Random(1);
        try (Program program = started(desktop, product(desktop, toolkit, FEW))) {
            long before = ask(program, "work");
            for (int i = 1; i <= FEW + SWITCHES; i++) {
                long start = System.nanoTime();
                program.send("show " + i % FEW);
                awaitDocument(desktop, program, i);
                delay.add(System.nanoTime() - start);
                // An uneven pause keeps the orders out of step with the toolkit's frame clock.
                LockSupport.parkNanos(FRAME.toNanos() + pauses.nextLong(FRAME.toNanos()));
                long after = ask(program, "work");
                work.add(after - before);
                before = after;
            }
        }
        report.time("the work of a tab switch in " + toolkit.name(), work.median(), FRAME);
        report.time("from a tab switch to the screen in " + toolkit.name(), delay.median(), FRAME);
    }

    private static void memory(Report report, TestDesktop desktop, Toolkit toolkit) throws IOException {
        // With a fixed heap and one compiler, the process grows only by what the toolkit holds outside the heap.
        String[] options = {"-Xms96m", "-Xmx96m", "-XX:+AlwaysPreTouch", "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1"};
        try (Program program = started(desktop, product(desktop, toolkit, 1, options))) {
            cycle(desktop, program, 1, SETTLING_CYCLES);
            long heap = settledHeap(program);
            long resident = residentKilobytes(program);
            cycle(desktop, program, 1 + SETTLING_CYCLES, CYCLES);
            String over = " gained over 1,000 opens and closes in " + toolkit.name();
            report.count("kilobytes of heap" + over, settledHeap(program) - heap, 1024);
            report.count("resident kilobytes" + over, residentKilobytes(program) - resident, 8192);
        }
    }

    private static void cycle(TestDesktop desktop, Program program, int first, int count) {
        for (int i = first; i < first + count; i++) {
            program.send("replace " + i);
            awaitDocument(desktop, program, i);
        }
    }

    /** Collects several times, since a native widget lets go of its children only after it is collected itself. */
    private static long settledHeap(Program program) {
        long least = Long.MAX_VALUE;
        for (int i = 0; i < 6; i++) {
            least = Math.min(least, ask(program, "heap"));
            LockSupport.parkNanos(4 * FRAME.toNanos());
        }
        return least;
    }

    private static long residentKilobytes(Program program) throws IOException {
        return Files.readAllLines(Path.of("/proc", Long.toString(program.pid()), "status")).stream()
                .filter(line -> line.startsWith("VmRSS:"))
                .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
                .findFirst()
                .orElseThrow();
    }

    private static long ask(Program program, String question) {
        int answered = program.lines().size();
        program.send(question);
        program.await("an answer to " + question, () -> program.lines().size() > answered);
        return Long.parseLong(program.lines().getLast());
    }

    static Program started(TestDesktop desktop, List<String> command) {
        awaitBareScreen(desktop);
        Program program = desktop.start(command);
        awaitDocument(desktop, program, 0);
        return program;
    }

    static void awaitBareScreen(TestDesktop desktop) {
        Wait.until("the last window to go", () -> desktop.screen().pixel(WATCHED.x, WATCHED.y) == 0);
    }

    // Wait slows its polling down, which is too coarse for a clock.
    private static void awaitDocument(TestDesktop desktop, Program program, int index) {
        long deadline = System.nanoTime() + Duration.ofMinutes(1).toNanos();
        while (desktop.screen().pixel(WATCHED.x, WATCHED.y) != MeasuredProduct.colour(index)) {
            if (!program.isAlive() || System.nanoTime() - deadline > 0) {
                throw new IllegalStateException("document " + index + " was not drawn by " + program);
            }
            LockSupport.parkNanos(500_000);
        }
    }

    /** Stores a layout in a new folder, and returns the command that restores it. */
    static List<String> product(TestDesktop desktop, Toolkit toolkit, int tabs, String... options) throws IOException {
        Path folder = Files.createTempDirectory(desktop.configHome(), "measured");
        Consumer<String> fail = notice -> {
            throw new IllegalStateException(notice);
        };
        try (LayoutStore store =
                new LayoutStore(folder.resolve("layout.json"), Layout.builder().build(), fail)) {
            store.load();
            store.saveSoon(MeasuredProduct.layout(tabs));
        }
        return java(List.of(options), MeasuredProduct.class, toolkit.id(), folder.toString());
    }

    static List<String> java(List<String> options, Class<?> mainClass, String... arguments) {
        List<String> command =
                new ArrayList<>(List.of(TestDesktop.jdkTool("java"), "--enable-native-access=ALL-UNNAMED"));
        command.addAll(options);
        command.add("-Dlivery.gtk=" + Path.of(System.getProperty("livery.root"), ".livery", "gtk"));
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), mainClass.getName()));
        command.addAll(List.of(arguments));
        return command;
    }
}
