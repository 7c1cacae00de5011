package dev.livery.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.testdesktop.Program;
import dev.livery.testdesktop.Screenshot;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorkbenchCommandTest extends CommandTest {
    @ParameterizedTest
    @ValueSource(strings = {"fx", "gtk"})
    @Tag("display")
    void opensFilesNamesTheActiveOneAndStoresTheLayout(String toolkit) throws IOException {
        desktop.withWindowManager();
        desktop.write("first.txt", "one");
        desktop.write("second.txt", "two");
        Program workbench = start("workbench --toolkit " + toolkit + " --id mine ./first.txt first.txt second.txt");

        desktop.screen().focus("second.txt");
        desktop.screen().keys("ctrl+w");
        desktop.screen().focus("first.txt");
        desktop.screen().keys("ctrl+q");

        workbench.awaitExit().orThrow();
        assertThat(Files.readString(desktop.configHome().resolve("mine/layout.json")))
                .containsOnlyOnce("file:" + desktop.home().toRealPath().resolve("first.txt"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"fx", "gtk"})
    void aScreenshotNeedsNoDisplayAndStoresNothing(String toolkit) {
        livery("workbench --toolkit " + toolkit + " --screenshot nord.png --preset nord --mode dark absent.txt")
                .orThrow();

        Screenshot picture = Screenshot.read(desktop.home().resolve("nord.png"));
        assertThat(picture.count(0x88c0d0)).isPositive();
        assertThat(desktop.configHome().resolve("livery-workbench/layout.json")).doesNotExist();
    }

    @Test
    void anIdIsNeverAPath() {
        assertThat(livery("workbench --id ../other").err()).contains("must be a plain folder name");
    }
}
