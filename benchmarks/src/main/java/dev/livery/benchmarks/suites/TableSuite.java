package dev.livery.benchmarks.suites;

import dev.livery.benchmarks.Report;
import dev.livery.benchmarks.Samples;
import dev.livery.benchmarks.Suite;
import dev.livery.benchmarks.table.BareFxTable;
import dev.livery.benchmarks.table.BareGtkTable;
import dev.livery.benchmarks.table.MeasuredTable;
import dev.livery.benchmarks.table.Sample;
import dev.livery.benchmarks.table.TableWindow;
import dev.livery.testdesktop.TestDesktop;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;

/** Scrolling a million rows in the workbench's table and in each toolkit's bare one, and what the rows cost in memory. */
public final class TableSuite implements Suite {
    private static final int FEW_ROWS = 2000;
    private static final int WHEEL_TURNS = 6;
    private static final int WHEEL_STEPS = 15;
    private static final int PAGE_TURNS = 3;
    private static final int PAGES = 8;
    private static final double TARGET = 1.25;

    private record Toolkit(String id, String name, Class<?> bare) {}

    @Override
    public void run(Report report) throws IOException {
        try (TestDesktop desktop =
                TestDesktop.create().withEnv("GSK_RENDERER", "cairo").withWindowManager()) {
            for (Toolkit toolkit : List.of(
                    new Toolkit("fx", "JavaFX", BareFxTable.class), new Toolkit("gtk", "GTK", BareGtkTable.class))) {
                scroll(report, desktop, toolkit);
                weigh(report, desktop, toolkit);
            }
        }
    }

    private static void scroll(Report report, TestDesktop desktop, Toolkit toolkit) throws IOException {
        Timings bare = new Timings();
        Timings ours = new Timings();
        // The two take turns, so that a slow moment of the machine costs both alike.
        try (TableWindow bareWindow =
                        new TableWindow(desktop, Sample.BARE_TITLE, WorkbenchSuite.java(List.of(), toolkit.bare()));
                TableWindow ourWindow =
                        new TableWindow(desktop, Sample.TITLE, ours(desktop, toolkit, List.of(), Sample.ROWS))) {
            // Pages come first: GTK has the first 200 rows ready, and makes no more until the view is past them.
            for (int turn = 0; turn < PAGE_TURNS; turn++) {
                bare.turnPages(bareWindow);
                ours.turnPages(ourWindow);
            }
            for (int turn = 0; turn < WHEEL_TURNS; turn++) {
                bare.turnWheel(bareWindow);
                ours.turnWheel(ourWindow);
            }
        }
        String in = " of 1,000,000 rows in " + toolkit.name();
        String peer = "the bare table";
        report.ratio("a wheel step" + in, ours.wheel.median(), peer, bare.wheel.median(), TARGET);
        report.ratio("a page" + in, ours.page.median(), peer, bare.page.median(), TARGET);
        // GTK paints on its own thread.
        if (toolkit.id().equals("fx")) {
            String all = in + ", with painting";
            report.ratio("a wheel step" + all, ours.wheelInAll.median(), peer, bare.wheelInAll.median(), TARGET);
            report.ratio("a page" + all, ours.pageInAll.median(), peer, bare.pageInAll.median(), TARGET);
        }
    }

    private static void weigh(Report report, TestDesktop desktop, Toolkit toolkit) throws IOException {
        try (TableWindow window =
                new TableWindow(desktop, Sample.TITLE, ours(desktop, toolkit, MemorySuite.STEADY_JVM, FEW_ROWS))) {
            window.memoryWith(FEW_ROWS);
            long[] few = window.memoryWith(2 * FEW_ROWS);
            long[] many = window.memoryWith(Sample.ROWS);
            String work = "from 4,000 to 1,000,000 selected rows in " + toolkit.name() + ": kB more ";
            report.count(work + "heap", many[0] - few[0], 256);
            report.count(work + "resident", many[1] - few[1], 1024);
        }
    }

    private static List<String> ours(TestDesktop desktop, Toolkit toolkit, List<String> options, int rows)
            throws IOException {
        String folder =
                Files.createTempDirectory(desktop.configHome(), "measured").toString();
        return WorkbenchSuite.java(options, MeasuredTable.class, toolkit.id(), folder, Integer.toString(rows));
    }

    private static final class Timings {
        final Samples wheel = new Samples(WHEEL_TURNS * WHEEL_STEPS / 3);
        final Samples wheelInAll = new Samples(WHEEL_TURNS * WHEEL_STEPS / 3);
        final Samples page = new Samples(PAGE_TURNS * PAGES / 3);
        final Samples pageInAll = new Samples(PAGE_TURNS * PAGES / 3);

        void turnPages(TableWindow window) {
            window.raise();
            window.repeat("key --delay 0 Next", PAGES, page, pageInAll);
        }

        void turnWheel(TableWindow window) {
            window.raise();
            window.repeat("click --delay 0 5", WHEEL_STEPS, wheel, wheelInAll);
        }
    }
}
