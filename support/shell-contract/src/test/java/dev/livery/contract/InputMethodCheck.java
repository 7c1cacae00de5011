package dev.livery.contract;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.livery.testdesktop.TestDesktop;
import dev.livery.testdesktop.Wait;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Types Korean through IBus. It needs more packages than CI has, so {@code scripts/test-input-methods} runs it. */
@Tag("x11")
class InputMethodCheck extends EditorContract {
    @Override
    User start() {
        TestDesktop desktop =
                WindowSystem.desktopFor(toolkit).withBus().withDconf().withEnv("GTK_IM_MODULE", "ibus");
        if (toolkit.equals("gtk")) {
            // The GTK from conda-forge does not look among the system's modules.
            desktop.withEnv("GTK_PATH", systemModules().toString());
            // GTK 4 has no way to hand a widget the keys that an engine sends back.
            desktop.gsettings("org.freedesktop.ibus.engine.hangul", "use-event-forwarding", "false");
        }
        desktop.gsettings("org.freedesktop.ibus.engine.hangul", "initial-input-mode", "hangul");
        desktop.gsettings("org.freedesktop.ibus.general", "use-global-engine", "true");
        desktop.start("ibus-daemon", "--panel=disable", "--emoji-extension=disable");
        Wait.until("the Korean engine", () -> {
            desktop.run("ibus", "engine", "hangul");
            return desktop.run("ibus", "engine").lines().equals(List.of("hangul"));
        });
        return new User(desktop, toolkit, desktop.configHome().resolve("editor"), product);
    }

    @Test
    void enterAndTabEndASyllableAndThenIndent() throws IOException {
        types("a\n  b", "ctrl+End g k s Return r m f Tab", "a\n  b\ud55c\n  \uae00 ");
    }

    @Test
    void backspaceTakesALetterOutOfASyllable() throws IOException {
        types("a", "End g k s BackSpace Home", "a\ud558");
    }

    @Test
    void aSyllableIsOneStepToUndo() throws IOException {
        types("a", "End g k s Return r m f End ctrl+z", "a\ud55c\n");
    }

    @Test
    void aCommandDuringASyllableLosesNothing() throws IOException {
        types("a\nb", "ctrl+End g k s alt+Up End", "b\ud55c\na");
    }

    private void types(String before, String keys, String after) throws IOException {
        Path file = Files.writeString(files.resolve("korean.txt"), before);
        open(file);
        // At a person's pace: IBus 1.5.27 runs GTK 4's loop while it waits, which reorders keys that have queued up.
        user.desktop
                .run(("xdotool key --delay 300 " + keys + " ctrl+s").split(" ", -1))
                .orThrow();
        holds(file, after.getBytes(UTF_8));
    }

    private static Path systemModules() {
        return Stream.of("x86_64", "aarch64")
                .map(machine -> Path.of("/usr/lib", machine + "-linux-gnu", "gtk-4.0"))
                .filter(Files::isDirectory)
                .findFirst()
                .orElseThrow();
    }
}
