package dev.livery.contract.files;

import dev.livery.testdesktop.Program;
import dev.livery.testdesktop.Screen;
import dev.livery.testdesktop.TestDesktop;
import dev.livery.testdesktop.Wait;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** An {@link AskingProgram} on a desktop, and the user who works its dialogs. */
final class Asker {
    private static final Duration ANSWER_TIME = Duration.ofSeconds(2);
    private static final Duration LOOKING_TIME = Duration.ofMillis(400);
    private static final int ATTEMPTS = 5;

    final Program program;
    private final TestDesktop desktop;
    private final Screen screen;
    private int linesSeen;
    private int dialogs;
    private String title = "";

    Asker(TestDesktop desktop, String toolkit) {
        this.desktop = desktop;
        screen = desktop.screen();
        program = desktop.start(TestDesktop.java(List.of("-Dprism.order=sw"), AskingProgram.class, toolkit));
        program.awaitOutput("started");
        showWindow();
    }

    void showWindow() {
        program.send("show");
        screen.awaitWindow("Owner");
    }

    /** Opens a dialog, and waits until it is on the screen. */
    void ask(String kind, Path folder) {
        linesSeen = program.lines().size();
        title = "Dialog " + program.pid() + "-" + ++dialogs + "!";
        program.send(kind + "\t" + title + "\t" + folder);
        screen.awaitWindow(title);
    }

    String title() {
        return title;
    }

    /** Returns what follows a word in the first line that starts with it, since the dialog was opened. */
    String awaitLine(String word) {
        program.await("a line with " + word, () -> line(word).isPresent());
        return line(word).orElseThrow();
    }

    Optional<String> line(String word) {
        return program.lines().stream()
                .skip(linesSeen)
                .filter(line -> line.startsWith(word))
                .map(line -> line.substring(word.length()).strip())
                .findFirst();
    }

    /** Returns the answer to some keys. A dialog does not say when it is ready for them, so this tries again. */
    String answerTo(Runnable keys) {
        for (int attempt = 0; attempt < ATTEMPTS && line("answer").isEmpty(); attempt++) {
            screen.focus(title);
            keys.run();
            Wait.within(ANSWER_TIME, () -> line("answer").isPresent());
        }
        return line("answer").orElseThrow(() -> {
            screen.screenshot().save(Path.of("target", "failed-" + title + ".png"));
            return new AssertionError("no answer to " + title + " from " + program);
        });
    }

    /** Types a path over what a dialog's field holds, and enters it. */
    void enter(String keyToField, Path file) {
        screen.keys(keyToField);
        screen.type(file.toString());
        // Completion can leave its guess behind the caret.
        screen.keys("shift+End", "Delete", "Return");
        // GTK 3 ignores Return until it has looked at the path.
        if (!Wait.within(LOOKING_TIME, () -> line("answer").isPresent())) {
            screen.keys("Return");
        }
    }

    /** Returns the ids of the visible windows whose title holds a text. */
    List<String> windows(String text) {
        return desktop.run("xdotool", "search", "--onlyvisible", "--name", text).lines();
    }

    /** Returns a property of the open dialog's window, as xprop prints it. */
    String dialogProperty(String name) {
        return desktop.run("xprop", "-id", windows(title).getFirst(), name)
                .orThrow()
                .out()
                .strip();
    }

    static String uris(Path... files) {
        return Stream.of(files).map(Path::toUri).toList().toString();
    }
}
