package dev.livery.theme.linux;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.testdesktop.TestDesktop;
import dev.livery.testdesktop.Wait;
import dev.livery.theme.ColorMode;
import dev.livery.theme.ResolvedTheme;
import dev.livery.theme.SystemTheme;
import dev.livery.theme.ThemeKeys;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Runs against xdg-desktop-portal with its GTK back end. */
@Tag("display")
class PortalTest extends DesktopCase {
    @Test
    void followsGnomeThroughThePortalAlone() {
        runs("GNOME");
        desktop.withPortal().gsettings(INTERFACE, "gtk-theme", "Adwaita-dark");
        // As in a sandbox, dconf's files are out of sight.
        Map<String, String> sandbox = new HashMap<>(desktop.environment());
        sandbox.put("GSETTINGS_BACKEND", "memory");
        try (Following following = new Following(sandbox)) {
            desktop.gsettings(INTERFACE, "color-scheme", "prefer-dark");
            following.await(ResolvedTheme::mode, ColorMode.DARK);
            desktop.gsettings(INTERFACE, "color-scheme", "default");
            following.await(ResolvedTheme::mode, ColorMode.LIGHT);
            desktop.gsettings(INTERFACE, "font-name", "Inter Italic 12");
            following.await(theme -> theme.defaults().font().family(), "Inter");
            desktop.gsettings(INTERFACE, "text-scaling-factor", "1.5");
            following.await(theme -> theme.accessibility().textScale(), 1.5);
            desktop.gsettings(INTERFACE, "icon-theme", "Papirus");
            following.await(theme -> theme.iconTheme().orElse(""), "Papirus");

            assertThat(following.latest().diagnostics()).isEmpty();
            assertThat(following
                            .latest()
                            .active()
                            .explain(ThemeKeys.DEFAULTS_FONT_FAMILY)
                            .toString())
                    .contains("portal org.gnome.desktop.interface font-name");
        }
    }

    @Test
    void onSwayTheUsersFileBeatsGnomesDefaultsButNotTheUsersChoice() {
        runs("sway");
        desktop.withPortal()
                .write(".config/gtk-3.0/settings.ini", "[Settings]\ngtk-font-name=File 9\ngtk-theme-name=Nordic-Dark");
        try (Following following = new Following(desktop)) {
            following.await(
                    theme -> theme.explain(ThemeKeys.DEFAULTS_MONO_FONT_FAMILY)
                            .toString()
                            .contains("portal"),
                    true);
            assertThat(value("defaults.font.family")).isEqualTo("File");
            assertThat(mode()).isEqualTo(ColorMode.DARK);

            desktop.gsettings(INTERFACE, "font-name", "Chosen 9");
            following.await(theme -> theme.defaults().font().family(), "Chosen");
            desktop.gsettings(INTERFACE, "color-scheme", "prefer-light");
            following.await(ResolvedTheme::mode, ColorMode.LIGHT);
        }
    }

    @Test
    void readingLinksNoLambdaAndNoRecordMethod() {
        runs("GNOME");
        desktop.withPortal().gsettings(INTERFACE, "color-scheme", "prefer-dark");
        List<String> command = TestDesktop.java(List.of("-Xlog:class+load"), Probe.class);

        String log = Wait.until(
                "the portal's answer", () -> desktop.run(command).orThrow().out(), out -> out.contains("dark: true"));

        assertThat(log.lines()).noneMatch(line -> line.matches(".*dev\\.livery.*\\$\\$Lambda.*|.*ObjectMethods.*"));
    }

    public static final class Probe {
        public static void main(String[] arguments) {
            if (SystemTheme.prefersDark() && SystemTheme.read().mode() == ColorMode.DARK) {
                System.out.println("dark: true");
            }
        }
    }
}
