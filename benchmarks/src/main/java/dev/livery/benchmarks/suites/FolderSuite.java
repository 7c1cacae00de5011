package dev.livery.benchmarks.suites;

import dev.livery.benchmarks.Report;
import dev.livery.benchmarks.Samples;
import dev.livery.benchmarks.Suite;
import dev.livery.benchmarks.editor.MeasuredEditor;
import dev.livery.benchmarks.editor.PickerWindow;
import dev.livery.shell.editor.internal.open.TimedRanking;
import dev.livery.testdesktop.TestDesktop;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Go to File among 100,000 files, timed by what reaches the screen. */
public final class FolderSuite implements Suite {
    private static final int FOLDERS = 2000;
    private static final int FILES_IN_EACH = 50;
    private static final Duration TARGET = Duration.ofMillis(50);
    private static final List<String> WORDS = List.of(
            "Editor", "View", "Tree", "File", "Model", "Theme", "Reader", "Layout", "Search", "Window", "Test",
            "Store");
    private static final List<String> QUERIES = List.of("edit", "ftv", "search", "wsm");
    /** As the launcher has them. */
    private static final List<String> OPTIONS =
            List.of("-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1", "-XX:+UseCompactObjectHeaders");

    @Override
    public void run(Report report) throws IOException {
        try (TestDesktop desktop =
                TestDesktop.create().withEnv("GSK_RENDERER", "cairo").withWindowManager()) {
            Path folder = write(desktop.home().resolve("project"));
            report.time("Ctrl+P's answer to a key among 100,000 files", match(desktop, folder), TARGET);
            report.time("from that key to the screen in JavaFX", measure(desktop, "fx", folder), TARGET);
            report.time("from that key to the screen in GTK", measure(desktop, "gtk", folder), TARGET);
        }
    }

    private static Duration match(TestDesktop desktop, Path folder) {
        List<String> command = new ArrayList<>(WorkbenchSuite.java(OPTIONS, TimedRanking.class, folder.toString()));
        command.addAll(QUERIES);
        Samples keys = new Samples(0);
        desktop.run(command).orThrow().lines().forEach(nanos -> keys.add(Long.parseLong(nanos)));
        return keys.median();
    }

    private static Duration measure(TestDesktop desktop, String toolkit, Path folder) {
        String config = desktop.configHome().resolve(toolkit).toString();
        List<String> command = WorkbenchSuite.java(OPTIONS, MeasuredEditor.class, toolkit, config);
        Samples keys = new Samples();
        try (PickerWindow window = new PickerWindow(desktop, command, folder)) {
            for (String query : QUERIES) {
                query.chars().forEach(letter -> keys.add(window.press(Character.toString(letter))));
                query.chars().forEach(letter -> keys.add(window.press("BackSpace")));
            }
        }
        return keys.median();
    }

    private static Path write(Path root) throws IOException {
        Random random = new Random(1);
        for (int i = 0; i < FOLDERS; i++) {
            Path folder = Files.createDirectories(
                    root.resolve("module" + i / 40 + "/src/main/java/" + word(random) + i % 40));
            for (int j = 0; j < FILES_IN_EACH; j++) {
                Files.createFile(folder.resolve(word(random) + word(random) + word(random) + j + ".java"));
            }
        }
        return root;
    }

    private static String word(Random random) {
        return WORDS.get(random.nextInt(WORDS.size()));
    }
}
