package dev.livery.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.testdesktop.Wait;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * Opens and saves through the real portal's dialog, by typing a path into it. Under sway that dialog loses keys while
 * its list of completions comes and goes.
 */
@Tag("x11")
class FileDialogTest extends EditorContract {
    private static final int ATTEMPTS = 4;
    private static final Duration ANSWER_TIME = Duration.ofSeconds(3);

    @Test
    void aFileIsOpened() {
        Path original = writeOriginal();
        user.keys("ctrl+o");
        enters("Open File", "ctrl+l", original);
        user.sees("editor", "first.txt", "one ");
        types("first.txt", "just ");
        user.sees("editor", "first.txt", "just one ");
    }

    @Test
    void aFileIsSavedUnderAnotherName() {
        Path original = writeOriginal();
        Path copy = original.resolveSibling("second copy.txt");
        open(original);
        types("first.txt", "just ");
        user.sees("editor", "first.txt", "just one ");

        user.keys("ctrl+shift+s");
        enters("Save As", "ctrl+a", copy);
        user.sees("editor", "second copy.txt", "just one ");
        user.until("the copy", () -> Files.exists(copy), exists -> exists);
        assertThat(copy).content().isEqualTo("just one\r\n");
        assertThat(original).content().isEqualTo("one\r\n");
        user.hasFocusIn("second copy.txt");
    }

    @Test
    void anUntitledBufferIsSavedThroughTheNativeDialog() {
        Path file = files.resolve("chosen.txt");
        user.keys("ctrl+n");
        types("Untitled 1", "fresh");
        shows("Untitled 1", "fresh");
        user.keys("ctrl+s");
        enters("Save As", "ctrl+a", file);
        holds(file, "fresh".getBytes(StandardCharsets.US_ASCII));
        titleIs("chosen.txt");
        user.hasFocusIn("chosen.txt");
    }

    private Path writeOriginal() {
        return user.desktop.write(files.resolve("my notes/first.txt").toString(), "one\r\n");
    }

    /** A dialog does not say when it is ready for keys, so this tries again. */
    private void enters(String dialog, String keyToName, Path file) {
        user.until("the keyboard in " + dialog, () -> hasKeyboard(dialog), active -> active);
        assertThat(user.windows.activeProgram()).contains("xdg-desktop-portal-gtk");
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            user.keys(keyToName);
            user.screen.type(file.toString());
            // Completion can leave its guess behind the caret.
            user.keys("shift+End", "Delete", "Return");
            if (Wait.within(ANSWER_TIME, () -> !hasKeyboard(dialog))) {
                return;
            }
        }
        throw new AssertionError(dialog + " did not take " + file);
    }
}
