package dev.livery.contract.files;

import static dev.livery.contract.files.Asker.uris;
import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.testdesktop.Screen;
import dev.livery.testdesktop.TestDesktop;
import java.awt.Rectangle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The kinds of request, on the real portal. The toolkits share that code, so one of them asks. */
@Tag("display")
class PortalRequestsTest {
    private static TestDesktop desktop;
    private static Screen screen;
    private static Asker asker;
    private static Path folder;

    @BeforeAll
    static void start() throws IOException {
        desktop = TestDesktop.create().withWindowManager().withPortal();
        screen = desktop.screen();
        asker = new Asker(desktop, "swing");
        folder = Files.createDirectory(desktop.home().resolve("a b"));
    }

    @AfterAll
    static void stop() {
        desktop.close();
    }

    @Test
    void aFileWithAnOddNameIsOpened() {
        Path file = desktop.write(folder + "/50% #1?&+.txt", "");
        asker.ask("open", folder);

        assertThat(asker.answerTo(() -> asker.enter("ctrl+l", file))).isEqualTo(uris(file));
    }

    @Test
    void aFolderIsChosen() {
        asker.ask("folder", desktop.home());

        assertThat(asker.answerTo(() -> asker.enter("ctrl+l", folder))).isEqualTo(uris(folder));
    }

    @Test
    void severalFilesAreChosenFromWhatTheFilterLeaves() {
        Path first = desktop.write("first.txt", "1");
        Path second = desktop.write("second.TXT", "2");
        desktop.write("third.png", "3");
        asker.ask("several", desktop.home());
        Rectangle dialog = screen.awaitWindow(asker.title());

        assertThat(asker.answerTo(() -> {
                    screen.keys("alt+Home");
                    screen.click((int) dialog.getCenterX(), (int) dialog.getCenterY());
                    screen.keys("End", "shift+Up", "Return");
                }))
                .isEqualTo(uris(first, second));
    }
}
