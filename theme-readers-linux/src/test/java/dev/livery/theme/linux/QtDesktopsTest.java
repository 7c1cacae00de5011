package dev.livery.theme.linux;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.livery.theme.ColorMode;
import dev.livery.theme.ResolvedTheme;
import dev.livery.theme.Rgba;
import dev.livery.theme.SystemTheme;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** LXQt and qt5ct, with what their own plugins give a Qt program as the oracle. */
class QtDesktopsTest extends DesktopCase {
    private static final String LXQT = ".config/lxqt/lxqt.conf";
    private static final String QT5CT = ".config/qt5ct/qt5ct.conf";
    private static final String SCHEMES = "/usr/share/qt5ct/colors/";
    private static final String DARKER = "#222020";
    private static final String ORACLE =
            Path.of("src/test/resources/qt_palette.py").toAbsolutePath().toString();

    @Test
    void lxqtsPaletteIsQts() {
        runs("LXQt");
        desktop.write(LXQT, """
                [General]
                icon_theme=oxygen
                [Palette]
                window_color=#202122
                window_text_color=#ffffff
                base_color=#101010
                text_color=#e0e0c0
                highlight_color=#a0c020
                highlighted_text_color=#102000
                link_color=#80c0ff
                link_visited_color=#ff80c0
                tooltip_base_color=#403000
                tooltip_text_color=#fff0c0
                """);
        storeFont(LXQT, "Qt/font", "Schön Sans,12,-1,5,50,1,0,0,0,0");

        assertSameAsQt("lxqt");
        assertThat(mode()).isEqualTo(ColorMode.DARK);
        assertThat(read().active().iconTheme()).contains("oxygen");
        // Debian 12's plugin is older than these two keys.
        assertThat(value("tooltip.background_color")).isEqualTo("#403000");
        assertThat(value("tooltip.font.color")).isEqualTo("#fff0c0");
    }

    /** The colours are the pixels of a Qt 6.8 program in LXQt 2.1. */
    @ParameterizedTest
    @CsvSource({
        "'', #efefef, #f5f5f5, #eff2f5, #4a9af2",
        "window_color=#31363b, #31363b, #43484d, #4a555f, #4a9af2",
        "'window_color=#31363b\nhighlight_color=#c0504d', #31363b, #43484d, #51494d, #d35855"
    })
    void fusionShadesTheButtons(String colors, String window, String button, String primary, String progress) {
        runs("LXQt");
        desktop.write(LXQT, "[Qt]\nstyle=Fusion\n[Palette]\n" + colors);

        assertThat(value("defaults.background_color")).isEqualTo(window);
        assertNear("button.background_color", button);
        assertNear("button.primary_background", primary);
        assertNear("progress_bar.fill_color", progress);
    }

    @Test
    void aTypedLxqtFileIsReadAsQtReadsIt() {
        runs("LXQt");
        desktop.write(LXQT, """
                icon_theme=oxygen ; above any group
                [Palette]
                window_color=black
                window_text_color=White
                base_color=#101010 ; fields
                text_color="#e0e0c0";lists
                highlight_color=DarkRed
                highlighted_text_color=#fff
                link_color=\\
                #80c0ff
                link_visited_color=#ff80c0
                [Qt]
                font="Odd;Sans,12,-1,5,50,0,0,0,0,0" ; quoted
                """);

        assertSameAsQt("lxqt");
        assertThat(mode()).isEqualTo(ColorMode.DARK);
        assertThat(read().active().iconTheme()).contains("oxygen");
    }

    @Test
    void aTypedSchemeIsReadAsQtReadsIt() {
        runs("i3");
        String colors = "=white" + ", \\\n\"#203040\", navy".repeat(10) + " ; mine\n";
        Path scheme = desktop.write(
                "mine.conf",
                "[ColorScheme]\nactive_colors" + colors + "inactive_colors" + colors + "disabled_colors" + colors);
        useScheme(scheme.toString());
        storeFont(QT5CT, "Fonts/general", "Sans,9,-1,5,50,0,0,0,0,0");

        assertSameAsQt("qt5ct");
        assertThat(value("defaults.background_color")).isEqualTo("#000080");
    }

    @Test
    void aQt6ctThatWasOnlyOpenedLeavesQt5ctsPalette() {
        runs("i3");
        useScheme(SCHEMES + "darker.conf");
        desktop.write(".config/qt6ct/qt6ct.conf", "[SettingsWindow]\ngeometry=@ByteArray(x)");

        assertThat(value("defaults.background_color")).isEqualTo(DARKER);
    }

    @Test
    void takesOneOfKdesSchemes() {
        runs("Hyprland");
        useScheme("~/Mine.colors");
        desktop.write("Mine.colors", """
                [Colors:Window]
                BackgroundNormal=32,16,0
                [Colors:Selection]
                BackgroundNormal=#a0c020
                """);

        assertThat(value("defaults.background_color") + value("defaults.accent_color"))
                .isEqualTo("#201000#a0c020");
        assertThat(mode()).isEqualTo(ColorMode.DARK);
        assertThat(read().diagnostics()).isEmpty();
    }

    @Test
    void followsLxqt() {
        runs("LXQt");
        try (Following following = new Following(desktop)) {
            desktop.write(LXQT, "[Qt]\nwindow_color=#303030\nstyle=Breeze");
            following.await(theme -> theme.defaults().backgroundColor(), "#303030");

            assertThat(following.latest().preset()).isEqualTo("kde-breeze");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"darker", "sand", "waves"})
    void qt5ctsPaletteIsQts(String scheme) {
        runs("i3");
        useScheme(SCHEMES + scheme + ".conf");
        storeFont(QT5CT, "Fonts/general", "Schön 明朝,9,-1,5,75,1,0,0,0,0");

        assertSameAsQt("qt5ct");
        assertThat(value("defaults.font.weight")).isEqualTo("700");
    }

    @ParameterizedTest
    @CsvSource({
        ".config/gtk-3.0/settings.ini, gtk-font-name=Inter 9, true",
        ".config/kdeglobals, Sort=Name, true",
        ".config/gtk-3.0/settings.ini, gtk-theme-name=Greybird, false",
        ".config/gtk-3.0/settings.ini, gtk-application-prefer-dark-theme=1, false"
    })
    void qt5ctSpeaksOnlyWhereNothingElseDoes(String file, String line, boolean speaks) {
        runs("i3");
        useScheme(SCHEMES + "darker.conf");
        desktop.write(file, "[Settings]\n" + line);

        assertThat(value("defaults.background_color").equals(DARKER)).isEqualTo(speaks);
    }

    @ParameterizedTest
    @CsvSource({"GNOME, qt5ct", "sway, gtk3"})
    void qt5ctIsSilentOnADesktopOrUnderAnotherPlatformTheme(String name, String platformTheme) {
        runs(name);
        desktop.withEnv("QT_QPA_PLATFORMTHEME", platformTheme);
        useScheme(SCHEMES + "darker.conf");

        assertThat(mode()).isEqualTo(ColorMode.LIGHT);
    }

    @Test
    void followsASchemeInTheHomeAndNamesItsDamage() {
        runs("sway");
        useScheme("~/colors.conf");
        Path scheme = desktop.write("colors.conf", "[ColorScheme]\nactive_colors=#ff000000, #ff111111");
        try (Following following = new Following(desktop)) {
            assertThat(following.first.diagnostics())
                    .singleElement()
                    .asString()
                    .contains(scheme + ":2: [ColorScheme] active_colors: expected at least 20 colours");

            desktop.write("colors.conf", "[ColorScheme]\nactive_colors=#eee" + ", #123456".repeat(20));
            following.await(theme -> theme.defaults().backgroundColor(), "#123456");
        }
    }

    private void assertNear(String key, String expected) {
        for (int shift = 0; shift < 24; shift += 8) {
            assertThat(Rgba.parse(value(key)).argb() >> shift & 0xff)
                    .as("%s is %s for %s", key, value(key), expected)
                    .isCloseTo(Rgba.parse(expected).argb() >> shift & 0xff, within(4));
        }
    }

    private void useScheme(String path) {
        desktop.write(QT5CT, "[Appearance]\ncustom_palette=true\ncolor_scheme_path=" + path + "\n");
    }

    private void storeFont(String file, String key, String font) {
        desktop.run("/usr/bin/python3", ORACLE, file, key, font).orThrow();
    }

    private void assertSameAsQt(String platformTheme) {
        desktop.withEnv("QT_QPA_PLATFORMTHEME", platformTheme).withEnv("QT_QPA_PLATFORM", "offscreen");
        List<String> expected =
                desktop.run("/usr/bin/python3", ORACLE).orThrow().lines();
        SystemTheme system = read();
        ResolvedTheme theme = system.active();

        assertThat(system.diagnostics()).isEmpty();
        assertThat(expected).hasSize(14);
        assertThat(expected.stream()
                        .map(line -> line.substring(0, line.indexOf('=')))
                        .map(key -> (key + "=" + value(theme, key)).toLowerCase(Locale.ROOT)))
                .containsExactlyElementsOf(expected.stream()
                        .map(line -> line.toLowerCase(Locale.ROOT))
                        .toList());
    }
}
