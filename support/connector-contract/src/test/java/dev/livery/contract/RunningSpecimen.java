package dev.livery.contract;

import dev.livery.testdesktop.Program;
import dev.livery.testdesktop.TestDesktop;
import java.awt.Rectangle;
import java.nio.file.Path;
import java.time.Duration;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** A {@link SpecimenProgram} on an X server of its own, seen as a user sees it. */
final class RunningSpecimen implements AutoCloseable {
    private static final Duration TIMEOUT = Duration.ofSeconds(Long.getLong("patience", 30));

    private final TestDesktop desktop =
            TestDesktop.create().withEnv("GSK_RENDERER", "cairo").withX11(900, 900);
    private final Toolkit toolkit;
    private final Program program;

    RunningSpecimen(Toolkit toolkit) {
        this.toolkit = toolkit;
        program = desktop.start(TestDesktop.java(Toolkit.jvmOptions(), SpecimenProgram.class, toolkit.name()));
        ask("listeners");
        desktop.screen().awaitWindow(Specimen.TITLE);
    }

    String ask(String command) {
        int answered = program.lines().size();
        program.send(command);
        program.await("an answer to " + command, () -> program.lines().size() > answered);
        return program.lines().get(answered);
    }

    /** Returns what the toolkit has complained of. */
    String errors() {
        return program.err();
    }

    Sight look() {
        int[] numbers =
                Stream.of(ask("bounds").split(" ")).mapToInt(Integer::parseInt).toArray();
        Map<Part, Rectangle> bounds = new EnumMap<>(Part.class);
        int at = 0;
        for (Part part : Part.values()) {
            bounds.put(part, new Rectangle(numbers[at], numbers[at + 1], numbers[at + 2], numbers[at + 3]));
            at += 4;
        }
        Rectangle window = desktop.screen().awaitWindow(Specimen.TITLE);
        return new Sight(desktop.screen().screenshot().crop(window), bounds);
    }

    /** Returns the first sight that passes the checks. If none does, the last is saved under {@code target}. */
    Sight eventually(Consumer<Sight> checks) {
        long deadline = System.nanoTime() + TIMEOUT.toNanos();
        while (true) {
            Sight sight = look();
            try {
                checks.accept(sight);
                return sight;
            } catch (AssertionError failure) {
                if (System.nanoTime() - deadline > 0) {
                    sight.window().save(Path.of("target", "failed-" + toolkit.id() + ".png"));
                    throw failure;
                }
            }
        }
    }

    @Override
    public void close() {
        desktop.close();
    }
}
