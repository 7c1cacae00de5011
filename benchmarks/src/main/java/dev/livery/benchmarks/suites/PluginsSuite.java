package dev.livery.benchmarks.suites;

import dev.livery.benchmarks.Report;
import dev.livery.benchmarks.Samples;
import dev.livery.benchmarks.Suite;
import dev.livery.testdesktop.PluginJar;
import dev.livery.testdesktop.Program;
import dev.livery.testdesktop.TestDesktop;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** What fifty plugins add to the workbench's first frame. */
public final class PluginsSuite implements Suite {
    private static final int PLUGINS = 50;
    private static final int STARTS = 7;
    private static final String START = """
            c.addCommand(Command.of(c.id(), "Run " + c.id(), (w, p) -> w.open(c.id())));
            c.addMenu("Tools", MenuItem.of(c.id()));
            c.addView(ViewType.of(c.id(), c.id(), Region.CENTER, v -> () -> Ui.label(c.id())));
            c.addSettingsPage(c.id(), refresh -> Ui.label(c.id()));
            c.addAboutSection(c.id(), c.config().get("text").orElse(""));
            System.out.println("started");""";

    @Override
    public void run(Report report) throws IOException {
        try (TestDesktop desktop = WorkbenchSuite.desktop()) {
            Path none = Files.createDirectory(desktop.home().resolve("none"));
            Path many = desktop.home().resolve("many");
            for (int i = 0; i < PLUGINS; i++) {
                String needs = i % 5 == 0 ? "" : ", 'requires': {'p" + (i - 1) + "': '^1'}";
                PluginJar.of(desktop.home(), "p" + i, "1.0", needs, START).writeTo(many.resolve(i + ".jar"));
            }
            for (WorkbenchSuite.Toolkit toolkit : WorkbenchSuite.TOOLKITS) {
                Samples without = new Samples(1);
                Samples with = new Samples(1);
                for (int round = 0; round <= STARTS; round++) {
                    without.add(firstFrame(desktop, toolkit, none, 0));
                    with.add(firstFrame(desktop, toolkit, many, PLUGINS));
                }
                report.ratio(
                        "the first frame with 50 plugins in " + toolkit.name(),
                        with.median(),
                        "none",
                        without.median(),
                        1.25);
            }
        }
    }

    private static long firstFrame(TestDesktop desktop, WorkbenchSuite.Toolkit toolkit, Path plugins, int expected)
            throws IOException {
        List<String> command = WorkbenchSuite.product(desktop, toolkit, 10, "-Dmeasured.plugins=" + plugins);
        WorkbenchSuite.awaitBareScreen(desktop);
        long start = System.nanoTime();
        try (Program program = WorkbenchSuite.started(desktop, command)) {
            long time = System.nanoTime() - start;
            if (program.lines().size() != expected) {
                throw new IllegalStateException(expected + " plugins should have started in " + program);
            }
            return time;
        }
    }
}
