package dev.livery.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.livery.testdesktop.TestDesktop;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** A main class that runs in a plain JVM, with no flags, no cache and only the jars that it needs. */
public final class Probe {
    /** The jars of a program that reads the desktop with Livery. */
    public static final List<String> LIVERY =
            List.of("theme-core", "base", "juniversalchardet", "tomlj", "theme-readers-linux", "dbus-client");

    /** The jars of a program that asks jSystemThemeDetector. */
    public static final List<String> DETECTOR =
            List.of("jSystemThemeDetector", "slf4j-api", "jna", "jna-platform", "oshi-core", "versioncompare");

    private static final List<String> CLASS_PATH =
            List.of(System.getProperty("java.class.path").split(File.pathSeparator, -1));

    private final List<String> command;
    private final String expectedOutput;
    private final Samples samples = new Samples();

    /** Describes a program. A run that prints anything but {@code expectedOutput} did other work, and fails. */
    public Probe(Class<?> mainClass, List<String> artifacts, String expectedOutput) {
        this(command(mainClass, artifacts), expectedOutput);
    }

    /** Describes any other command. */
    public Probe(List<String> command, String expectedOutput) {
        this.command = command;
        this.expectedOutput = expectedOutput;
    }

    /** Returns the command that runs a main class with the jars of the given artifact ids. */
    public static List<String> command(Class<?> mainClass, List<String> artifacts) {
        List<String> entries = new ArrayList<>(List.of(ownClasses().toString()));
        artifacts.forEach(artifact -> entries.add(jarOf(artifact)));
        return List.of(
                TestDesktop.jdkTool("java"), "-cp", String.join(File.pathSeparator, entries), mainClass.getName());
    }

    /** Times whole processes, taking turns so that a busy moment costs each probe alike. */
    public static void race(TestDesktop desktop, Probe... probes) throws IOException, InterruptedException {
        for (int round = 0; round < Samples.ROUNDS; round++) {
            for (Probe probe : probes) {
                probe.runOnce(desktop);
            }
        }
    }

    /** Returns the median time from start to exit in the race. */
    public Duration median() {
        return samples.median();
    }

    static Path ownClasses() {
        return Path.of(CLASS_PATH.getFirst());
    }

    // The desktop's own way to run a program polls for its end, which is too coarse for a clock.
    private void runOnce(TestDesktop desktop) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD);
        builder.environment().clear();
        builder.environment().putAll(desktop.environment());
        long start = System.nanoTime();
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
        int status = process.waitFor();
        samples.add(System.nanoTime() - start);
        if (status != 0 || !output.equals(expectedOutput)) {
            throw new IllegalStateException("expected \"" + expectedOutput + "\" but got \"" + output
                    + "\"; once more: " + desktop.run(command));
        }
    }

    private static String jarOf(String artifact) {
        return CLASS_PATH.stream()
                .filter(entry -> Path.of(entry).getFileName().toString().matches(artifact + "-\\d.*\\.jar"))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(artifact + " is not a dependency of the benchmarks"));
    }
}
