package dev.livery.contract.files;

import static dev.livery.contract.files.Asker.uris;
import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.testdesktop.Screen;
import dev.livery.testdesktop.TestDesktop;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** What the other toolkits' dialogs do by themselves. */
@Tag("display")
class SwingChooserTest {
    @Test
    void aFileIsReplacedOnlyOnceTheUserAgrees() {
        try (TestDesktop desktop = TestDesktop.create().withWindowManager()) {
            Screen screen = desktop.screen();
            Path file = desktop.write("old.txt", "");
            Asker asker = new Asker(desktop, "swing");
            asker.ask("save", desktop.home());
            screen.focus(asker.title());
            screen.keys("ctrl+a");
            screen.type("old.txt\n");

            screen.focus("Replace File");
            assertThat(asker.line("answer")).isEmpty();
            screen.keys("Tab", "space");

            assertThat(asker.awaitLine("answer")).isEqualTo(uris(file));
        }
    }
}
