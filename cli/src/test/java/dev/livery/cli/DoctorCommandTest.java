package dev.livery.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class DoctorCommandTest extends CommandTest {

    @Test
    void aBareMachineIsToldWhatIsMissing() {
        assertThat(output("doctor"))
                .containsPattern("missing +X11 display +DISPLAY is not set")
                .containsPattern("missing +settings")
                .contains("Install xdg-desktop-portal");
    }

    @Test
    @Tag("display")
    void aDesktopIsFoundWithItsSettingsAndTheirFaults() {
        desktop.withX11();
        kde("Colors:Window", "BackgroundNormal", "24,26,33");
        kde("Colors:Window", "ForegroundNormal", "bright");

        assertThat(output("doctor --raw"))
                .containsPattern("ok +X11 display +:\\d+")
                .containsPattern("ok +fx connector")
                .containsPattern("ok +gtk library +GTK 4\\.\\d+\\.\\d+, .*in /")
                .containsPattern("ok +libgtk-3")
                .containsPattern("warning .*ForegroundNormal")
                .contains("source: kde", "24,26,33")
                .doesNotContain("missing");
    }
}
