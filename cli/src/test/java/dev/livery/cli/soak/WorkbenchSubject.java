package dev.livery.cli.soak;

import dev.livery.testdesktop.Program;
import dev.livery.testdesktop.TestDesktop;
import dev.livery.testdesktop.Wait;
import java.awt.Rectangle;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;

/** The default workbench with the example plugin. */
final class WorkbenchSubject extends Subject {
    private static final int FILES = 5;
    private static final String LINE = "    static final String NAME = \"value\"; // a line to highlight\n";
    private static final String TEXT = "class Sample {\n" + LINE.repeat(1000) + "}\n";

    private final Program workbench;
    private final Rectangle window;

    WorkbenchSubject(Path run, String toolkit) {
        super("workbench-" + toolkit);
        desktop.withWindowManager();
        // The whole heap is resident from the start, so that whatever grows beyond it is native.
        List<String> options = List.of(
                "-Xms160m",
                "-Xmx160m",
                "-XX:+AlwaysPreTouch",
                "-Dlivery.toolkit=" + toolkit,
                Soak.crashReportOption(run, name));
        workbench = desktop.start(TestDesktop.java(
                options, ObedientWorkbench.class, run.resolve("plugin.jar").toString()));
        workbench.awaitOutput("started");
        window = desktop.screen().awaitWindow("Livery");
        desktop.screen().focus("Livery");
    }

    @Override
    Program program() {
        return workbench;
    }

    @Override
    void work(int round) {
        changeTheme(round, window.x + window.width / 2, window.y + window.height * 3 / 4);
        order("shell.reload_plugin example.timer");
        order("example.timer.show");
        order("notice Round " + round);
        editAndClose(desktop.write("Sample" + round % FILES + ".java", TEXT));
        order("shell.dismiss_notices");
    }

    private void editAndClose(Path file) {
        String title = file.getFileName().toString();
        if (!order("shell.open_file_editor " + file).endsWith(title)) {
            throw new AssertionError(title + " did not open in " + workbench);
        }
        // Keys that come before the editor has the keyboard are lost, so they are struck again.
        workbench.await("the saving of " + title, () -> {
            desktop.screen().keys("x", "y", "Return", "ctrl+s");
            return Wait.within(Duration.ofSeconds(2), () -> file.toFile().length() > TEXT.length());
        });
        desktop.screen().keys("ctrl+w");
        workbench.await("the closing of " + title, () -> !order("look").endsWith(title));
    }

    private String order(String line) {
        int answered = workbench.lines().size();
        workbench.send(line);
        workbench.await("an answer to " + line, () -> workbench.lines().size() > answered);
        String answer = workbench.lines().get(answered);
        if (!answer.startsWith("done")) {
            throw new AssertionError(name + " answered " + line + " with: " + answer);
        }
        return answer;
    }
}
