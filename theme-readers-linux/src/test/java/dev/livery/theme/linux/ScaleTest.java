package dev.livery.theme.linux;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.theme.ResolvedTheme;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The desktops' settings. The connectors' contract measures what comes of them. */
class ScaleTest extends DesktopCase {
    @BeforeEach
    void runsPlasma() {
        runs("KDE");
        desktop.write(".config/kdeglobals", "[KScreen]\nScaleFactor=1.5\n");
    }

    @ParameterizedTest
    @CsvSource({"x11, 5, 168, 1.5", "x11, 6, 168, 1.5", "wayland, 5, 120, 1", "wayland, 6, 96, 1"})
    void eachKindOfSessionHasItsOwnKeys(String type, String version, double dpi, double screenScale) {
        desktop.withEnv("XDG_SESSION_TYPE", type).withEnv("KDE_SESSION_VERSION", version);
        desktop.write(".config/kcmfonts", "[General]\nforceFontDPI=168\nforceFontDPIWayland=120\n");

        ResolvedTheme theme = read().active();

        assertThat(theme.dpi()).isEqualTo(dpi);
        assertThat(theme.screenScale()).isEqualTo(screenScale);
    }

    @Test
    void theGlobalScaleAloneGivesTheDpi() {
        assertThat(read().active().dpi()).isEqualTo(144);
    }

    @Test
    void matesFontDpiIsNoScreenScale() {
        runs("MATE");
        desktop.withDconf()
                .run("dconf", "write", "/org/mate/desktop/font-rendering/dpi", "144.0")
                .orThrow();

        assertThat(read().active().dpi()).isEqualTo(144);
        assertThat(read().active().screenScale()).isEqualTo(1);
    }

    @Test
    void followsTheFontFile() {
        try (Following following = new Following(desktop)) {
            desktop.write(".config/kcmfonts", "[General]\nforceFontDPI=192\n");

            following.await(ResolvedTheme::dpi, 192.0);
        }
    }

    @Test
    void aScaleOutOfRangeIsNamed() {
        desktop.write(".config/kdeglobals", "[KScreen]\nScaleFactor=150\n");

        assertThat(read().active().dpi()).isEqualTo(96);
        assertThat(read().diagnostics()).singleElement().asString().contains("kdeglobals:2", "a factor from 1 to 10");
    }
}
