package dev.livery.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.examples.notes.Hello;
import dev.livery.examples.notes.Notes;
import dev.livery.testdesktop.Program;
import dev.livery.testdesktop.TestDesktop;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Works examples/notes, whose own POM may name nothing that is unpublished. */
@Tag("display")
class NotesTest {
    @Test
    void aNotebookIsOpenedAndFilledFromTheKeyboard() throws IOException {
        try (TestDesktop desktop = TestDesktop.create().withWindowManager()) {
            Program notes = desktop.start(TestDesktop.java(Notes.class));
            desktop.screen().focus("Notes");
            desktop.screen().keys("Down", "Return");
            desktop.screen().focus("Today - Work");
            desktop.screen().keys("t", "e", "a", "Return", "ctrl+q");
            notes.awaitExit().orThrow();

            try (var stored =
                    Files.newDirectoryStream(desktop.configHome().resolve("livery-notes"), "project-*.json")) {
                Path layout = stored.iterator().next();
                assertThat(Files.readString(layout)).contains("\"-tea\"");
            }
        }
    }

    @Test
    void theSmallestProductOpensItsView() {
        try (TestDesktop desktop = TestDesktop.create().withWindowManager()) {
            Program hello = desktop.start(TestDesktop.java(Hello.class));
            desktop.screen().focus("Hello - Hello");
            desktop.screen().keys("ctrl+q");
            hello.awaitExit().orThrow();
            assertThat(desktop.configHome().resolve("livery-hello/layout.json"))
                    .content()
                    .contains("\"hello\"");
        }
    }
}
