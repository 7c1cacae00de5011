package dev.livery.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.testdesktop.TestDesktop;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** Tests of {@link EditorProduct}, each of which begins with no tab and an empty folder. */
abstract class EditorContract extends SharedProduct {
    Path files;

    EditorContract() {
        this(EditorProduct.class);
    }

    /** For another product that obeys its input as {@link EditorProduct} does. */
    EditorContract(Class<?> product) {
        super(product);
    }

    @Override
    User start() {
        return startOn(WindowSystem.gnomeFor(toolkit));
    }

    @Override
    void reset() {
        for (int open = user.snapshot().all("tab").size(); open > 0; open--) {
            closeATab(open);
        }
        run("dismiss_notices");
        user.await("no notice", snapshot -> snapshot.find("button", "Dismiss").isEmpty());
        user.screen.focus("Editor");
    }

    @BeforeEach
    void createTheFolder() throws IOException {
        files = Files.createTempDirectory(user.desktop.home().toRealPath(), "files");
    }

    @AfterEach
    void theToolkitDidNotComplain() {
        assertThat(errors()).doesNotContain("-CRITICAL", "Exception");
    }

    /** Starts the editor again, once it has ended. */
    void restart() throws IOException {
        theToolkitDidNotComplain();
        Files.deleteIfExists(user.desktop.home().resolve("probe"));
        continueWith(startOn(user.desktop));
    }

    void run(String command) {
        user.program.send("shell." + command);
    }

    void open(Path file) {
        run("open_file_editor " + file);
        user.hasFocusIn(file.getFileName().toString());
    }

    void types(String name, String text) {
        user.hasFocusIn(name);
        user.screen.type(text);
    }

    /** The probe shows a line break as a space. */
    void shows(String name, String text) {
        user.finds(
                name + " with " + text,
                snapshot -> snapshot.find("editor", name)
                        .filter(editor -> editor.text().strip().equals(text)));
    }

    void titleIs(String title) {
        user.await(
                "the title " + title,
                snapshot -> snapshot.all("window").stream()
                        .anyMatch(window -> window.window().equals(title + " - Editor")));
    }

    void holds(Path file, byte[] bytes) {
        user.await("the new " + file.getFileName(), snapshot -> {
            try {
                return Arrays.equals(Files.readAllBytes(file), bytes);
            } catch (IOException e) {
                return false;
            }
        });
    }

    boolean hasKeyboard(String window) {
        return user.windows.activeTitle().equals(window);
    }

    private User startOn(TestDesktop desktop) {
        return new User(desktop, toolkit, desktop.configHome().resolve("editor"), product);
    }

    private void closeATab(int open) {
        run("close_tab");
        Snapshot next = user.await(
                "a tab to close or ask",
                snapshot -> snapshot.all("tab").size() < open
                        || snapshot.find("button", "Discard").isPresent());
        if (next.all("tab").size() == open) {
            user.click("button", "Discard");
        }
        user.await(
                "a tab less",
                snapshot -> snapshot.all("tab").size() < open
                        && snapshot.all("overlay").isEmpty());
    }
}
