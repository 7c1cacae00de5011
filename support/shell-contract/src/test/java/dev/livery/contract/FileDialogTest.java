package dev.livery.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.shell.Mode;
import dev.livery.shell.Product;
import dev.livery.shell.Workbench;
import dev.livery.testdesktop.TestDesktop;
import dev.livery.testdesktop.Wait;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Opens and saves through the toolkit's own dialog, by typing a path into it. */
@Tag("display")
class FileDialogTest {
    private static final int ATTEMPTS = 4;
    private static final Duration ANSWER_TIME = Duration.ofSeconds(3);

    private User user;

    /** An editor with no file open. */
    static final class Editing {
        private Editing() {}

        public static void main(String[] arguments) {
            Workbench.run(Product.builder("contract", "Contract")
                    .configDirectory(Path.of(arguments[0]))
                    .editor()
                    .workspace(Mode.workspace().withWindow(960, 600, false))
                    .build());
        }
    }

    @ParameterizedTest
    @MethodSource("dev.livery.contract.Contract#toolkits")
    void aFileIsOpenedAndSavedUnderAnotherName(String toolkit) {
        try (TestDesktop desktop = TestDesktop.create().withEnv("XDG_CURRENT_DESKTOP", "GNOME")) {
            desktop.withWindowManager();
            Path original = desktop.write("my notes/first.txt", "one\r\n");
            Path copy = original.resolveSibling("second copy.txt");
            user = new User(desktop, toolkit, desktop.configHome().resolve("contract"), Editing.class);
            user.screen.focus("Contract");

            user.keys("ctrl+o");
            enters("Open File", "ctrl+l", original);
            user.sees("editor", "first.txt", "one ");
            user.hasFocusIn("first.txt");
            user.screen.type("just ");
            user.sees("editor", "first.txt", "just one ");

            user.keys("ctrl+shift+s");
            enters("Save As", "ctrl+a", copy);
            user.sees("editor", "second copy.txt", "just one ");
            user.until("the copy", () -> Files.exists(copy), exists -> exists);
            assertThat(copy).content().isEqualTo("just one\r\n");
            assertThat(original).content().isEqualTo("one\r\n");
            user.hasFocusIn("second copy.txt");
            assertThat(user.program.err()).doesNotContain("Exception");
        }
    }

    /** A dialog does not say when it is ready for keys, so this tries again. */
    private void enters(String dialog, String keyToName, Path file) {
        user.until("the keyboard in " + dialog, () -> isActive(dialog), active -> active);
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            user.keys(keyToName);
            user.screen.type(file.toString());
            // Completion can leave its guess behind the caret.
            user.keys("shift+End", "Delete", "Return");
            if (Wait.within(ANSWER_TIME, () -> !isActive(dialog))) {
                return;
            }
        }
        throw new AssertionError(dialog + " did not take " + file);
    }

    private boolean isActive(String title) {
        return user.desktop
                .run("xdotool", "getactivewindow", "getwindowname")
                .lines()
                .contains(title);
    }
}
