package dev.livery.shell.gtk;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.testdesktop.Result;
import dev.livery.testdesktop.TestDesktop;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** What is particular to GTK; the contract suite has all that a user can do. */
class GtkFrontendTest {
    private final TestDesktop desktop = TestDesktop.create().withEnv("GTK_A11Y", "test");

    @AfterEach
    void closeDesktop() {
        desktop.close();
    }

    @Test
    @Tag("display")
    void closedViewsAreFreedWithTheirWidgetsAndHandlers() {
        assertThat(runOnScreen("cycles")).contains("opened 20, kept 0 views and the widgets []");
    }

    @Test
    @Tag("display")
    void tabsAndElementsHaveRolesAndNames() {
        assertThat(runOnScreen("names").lines())
                .contains(
                        "TAB_LIST Tabs",
                        "TAB R&B <live>",
                        "BUTTON Close R&B <live>",
                        "TAB_PANEL R&B <live>",
                        "TEXT_BOX Name",
                        "BUTTON Save",
                        "COMBO_BOX Size",
                        "PROGRESS_BAR Copying",
                        "TEXT_BOX Notes",
                        "LIST Files",
                        "LIST_ITEM a.txt");
    }

    @Test
    @Tag("display")
    void aPictureHasTheSizeOfTheWindow() throws IOException {
        runOnScreen("picture");

        ByteBuffer png = ByteBuffer.wrap(Files.readAllBytes(desktop.home().resolve("picture.png")));
        assertThat(png.getInt(16)).isEqualTo(600);
        assertThat(png.getInt(20)).isEqualTo(400);
    }

    @Test
    void aMissingDisplayIsNamed() {
        assertThat(run("names").err()).contains("no Wayland or X11 display answers");
    }

    private String runOnScreen(String scenario) {
        desktop.withX11();
        Result result = run(scenario);
        assertThat(result.err()).isEmpty();
        return result.out();
    }

    private Result run(String scenario) {
        return desktop.run(
                TestDesktop.java(Scenarios.class, scenario, desktop.home().toString()));
    }
}
