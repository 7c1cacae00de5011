package dev.livery.base;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;

class XdgDirsTest {
    @Test
    void theUsersFoldersLieInTheHome() {
        XdgDirs xdg = new XdgDirs(Map.of("HOME", "/h")::get);

        assertThat(xdg.configHome()).contains("/h/.config");
        assertThat(xdg.dataHome()).contains("/h/.local/share");
        assertThat(xdg.stateHome()).contains("/h/.local/state");
        assertThat(xdg.runtimeDir()).isEmpty();
    }

    @Test
    void onlyAnAbsoluteVariableCounts() {
        XdgDirs xdg = new XdgDirs(
                Map.of("HOME", "/h", "XDG_CONFIG_HOME", "/c", "XDG_DATA_HOME", "data", "XDG_STATE_HOME", "")::get);

        assertThat(xdg.configHomeOrDefault()).isEqualTo("/c");
        assertThat(xdg.dataHomeOrDefault()).isEqualTo("/h/.local/share");
        assertThat(xdg.stateHome()).contains("/h/.local/state");
    }

    @Test
    void withNoHomeOnlyTheDefaultsUseTheJvms() {
        XdgDirs xdg = new XdgDirs(name -> null);

        assertThat(xdg.configHome()).isEmpty();
        assertThat(xdg.configHomeOrDefault()).isEqualTo(System.getProperty("user.home") + "/.config");
    }

    @Test
    void theSystemsFoldersKeepTheirOrderAndComeOnce() {
        XdgDirs xdg = new XdgDirs(Map.of("XDG_DATA_DIRS", "/b::relative:/a:/b", "XDG_CONFIG_DIRS", "")::get);

        assertThat(xdg.dataDirs()).containsExactly("/b", "/a");
        assertThat(xdg.configDirs()).containsExactly("/etc/xdg");
    }
}
