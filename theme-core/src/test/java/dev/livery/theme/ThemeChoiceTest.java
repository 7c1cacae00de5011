package dev.livery.theme;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ThemeChoiceTest {
    private final Theme orange = Theme.builder()
            .set(ThemeKeys.DEFAULTS_ACCENT_COLOR, Rgba.parse("#f60"))
            .build();

    @Test
    void aLightThemeWithAnOverlayStillServesDarkMode() {
        ResolvedTheme theme = ThemeChoice.of(Themes.minimal())
                .withOverlay(orange)
                .withMode(ColorMode.DARK)
                .current();
        assertThat(theme.mode()).isEqualTo(ColorMode.LIGHT);
        assertThat(theme.defaults().accentColor()).hasToString("#ff6600");
    }

    @Test
    void theDesktopsThemeStaysSoUntilAValueIsChosenOverIt() {
        ThemeChoice desktop = ThemeChoice.desktop().withEnvironment(Map.of());
        Theme icons = Theme.parse("icon_set = 'lucide'", "icons.toml");

        assertThat(List.of(desktop, desktop.withMode(ColorMode.DARK), desktop.withOverlay(icons)))
                .allMatch(choice -> choice.current().forDisplay().isDesktopTheme());
        assertThat(List.of(
                        desktop.withBase("adwaita"),
                        desktop.withOverlay(orange),
                        desktop.withOverlay(Theme.preset("nord")),
                        desktop.withAccent(Rgba.parse("#f60")),
                        desktop.withDpi(144)))
                .noneMatch(choice -> choice.current().isDesktopTheme());
        assertThat(SystemTheme.read(Map.of()).withOverlay(orange).active().isDesktopTheme())
                .isFalse();
    }

    @Test
    void aFileInsideAJarCanBeFollowed(@TempDir Path directory) throws IOException {
        try (FileSystem jar = FileSystems.newFileSystem(directory.resolve("app.jar"), Map.of("create", "true"))) {
            ThemeChoice choice = ThemeChoice.file(Files.writeString(jar.getPath("t.toml"), "name = 'Mine'"))
                    .withBase("nord");
            try (Subscription watch = choice.onChange(theme -> {})) {
                assertThat(choice.current().name()).isEqualTo("Mine");
            }
        }
    }

    @Test
    void aMaximumBelowThePresetsMinimumNamesItsLine() {
        ThemeChoice choice =
                ThemeChoice.preset("adwaita").withOverlay(Theme.parse("light.dialog.max_width_px = 9", "over.toml"));
        assertThatThrownBy(choice::current).hasMessageContaining("over.toml:1");
    }
}
