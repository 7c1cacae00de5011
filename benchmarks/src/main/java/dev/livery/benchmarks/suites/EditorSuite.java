package dev.livery.benchmarks.suites;

import dev.livery.benchmarks.Report;
import dev.livery.benchmarks.Samples;
import dev.livery.benchmarks.Suite;
import dev.livery.benchmarks.editor.BareFxText;
import dev.livery.benchmarks.editor.BareGtkText;
import dev.livery.benchmarks.editor.EditorWindow;
import dev.livery.benchmarks.editor.MeasuredEditor;
import dev.livery.benchmarks.editor.SourceFile;
import dev.livery.testdesktop.TestDesktop;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** A 10 MB file in the editor and in each toolkit's bare text component, timed by what reaches the screen. */
public final class EditorSuite implements Suite {
    private static final int OPENS = 3;
    private static final Duration FRAME = Duration.ofNanos(16_700_000);
    private static final List<String> LETTERS = Stream.of("x", "BackSpace")
            .flatMap(key -> Collections.nCopies(10, key).stream())
            .toList();
    private static final List<String> BREAKS = List.of("Return", "BackSpace");

    private record Toolkit(String id, String name, Class<?> bare) {}

    @Override
    public void run(Report report) throws IOException {
        try (TestDesktop desktop = TestDesktop.create()
                .withEnv("XDG_CURRENT_DESKTOP", "GNOME")
                .withEnv("GSK_RENDERER", "cairo")
                .withPortal()
                .withWindowManager()) {
            Path file = SourceFile.write(desktop.home());
            for (Toolkit toolkit : List.of(
                    new Toolkit("fx", "JavaFX", BareFxText.class), new Toolkit("gtk", "GTK", BareGtkText.class))) {
                measure(report, desktop, toolkit, file);
                measureLongLines(report, desktop, toolkit);
            }
        }
    }

    private static void measure(Report report, TestDesktop desktop, Toolkit toolkit, Path file) throws IOException {
        Timings ours = new Timings();
        Timings bare = new Timings();
        for (int round = 1; round <= OPENS; round++) {
            String folder =
                    Files.createTempDirectory(desktop.configHome(), "measured").toString();
            bare.take(desktop, WorkbenchSuite.java(List.of(), toolkit.bare()), file, round == OPENS);
            ours.take(
                    desktop,
                    WorkbenchSuite.java(List.of(), MeasuredEditor.class, toolkit.id(), folder),
                    file,
                    round == OPENS);
        }
        String in = " in " + toolkit.name();
        String peer = "the bare component";
        report.ratio("opening 10 MB" + in, ours.open.median(), peer, bare.open.median(), 1.5);
        report.time("the work of a typed letter" + in, ours.letterWork.median(), peer, bare.letterWork.median(), FRAME);
        report.time(
                "from a letter to the screen" + in, ours.letterDelay.median(), peer, bare.letterDelay.median(), FRAME);
        report.time("the work of a line break" + in, ours.breakWork.median(), peer, bare.breakWork.median(), FRAME);
        report.time(
                "from a line break to the screen" + in,
                ours.breakDelay.median(),
                peer,
                bare.breakDelay.median(),
                FRAME);
    }

    private static void measureLongLines(Report report, TestDesktop desktop, Toolkit toolkit) throws IOException {
        report.ratio(
                "the work of a letter in a line of 2 MB in " + toolkit.name(),
                letterWork(desktop, toolkit, 2_000_000).median(),
                "a line of 20 kB",
                letterWork(desktop, toolkit, 20_000).median(),
                1.5);
    }

    private static Samples letterWork(TestDesktop desktop, Toolkit toolkit, int length) throws IOException {
        String folder =
                Files.createTempDirectory(desktop.configHome(), "measured").toString();
        List<String> command = WorkbenchSuite.java(List.of(), MeasuredEditor.class, toolkit.id(), folder);
        Samples work = new Samples(20);
        try (EditorWindow window = new EditorWindow(desktop, command)) {
            window.open(SourceFile.writeOneLine(desktop.home(), length));
            window.awaitRest();
            window.findStripe();
            window.press(List.of("x"), 2, new Samples(), new Samples());
            window.press(LETTERS, 3, new Samples(), work);
        }
        return work;
    }

    private static final class Timings {
        final Samples open = new Samples(0);
        final Samples letterWork = new Samples(20);
        final Samples letterDelay = new Samples(20);
        final Samples breakWork = new Samples(10);
        final Samples breakDelay = new Samples(10);

        void take(TestDesktop desktop, List<String> command, Path file, boolean types) {
            try (EditorWindow window = new EditorWindow(desktop, command)) {
                open.add(window.open(file));
                if (types) {
                    window.awaitRest();
                    window.findStripe();
                    // These stay, so that the tab does not go between saved and unsaved with each key.
                    window.press(List.of("x"), 2, new Samples(), new Samples());
                    window.press(LETTERS, 4, letterDelay, letterWork);
                    window.press(BREAKS, 20, breakDelay, breakWork);
                }
            }
        }
    }
}
