package dev.livery.theme.linux;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.theme.ColorMode;
import dev.livery.theme.ResolvedTheme;
import dev.livery.theme.SystemTheme;
import dev.livery.theme.ThemeKeys;
import dev.livery.theme.spi.ReadRequest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KdeTest extends DesktopCase {
    @BeforeEach
    void onKde() {
        runs("KDE");
    }

    @Test
    void textOnAStatusColourIsTheWindowsTextUnlessThatIsIllegible() {
        globals("""
                [Colors:Window]
                BackgroundNormal=#1e1e2e
                ForegroundNormal=#cdd6f4
                [Colors:View]
                ForegroundNegative=#f38ba8
                ForegroundPositive=#006020
                """);

        assertThat(value("defaults.danger_text_color")).isEqualTo("#1e1e2e");
        assertThat(value("defaults.success_text_color")).isEqualTo("#cdd6f4");
    }

    @Test
    void readsColoursFontsIconsAndMotion() {
        Path file = globals("""
                [Colors:Window]
                BackgroundNormal=24,26,33
                ForegroundNormal=#eeeeee
                [Colors:View]
                BackgroundNormal=10, 11, 12
                DecorationFocus=200,0,100
                [Colors:Header]
                BackgroundNormal=1,2,3
                [Colors:Header][Inactive]
                BackgroundNormal=9,9,9
                [General]
                ColorScheme=Midnight
                font=Inter [rsms],12,-1,5,75,1,0,0,0,0
                fixed=Hack,-1,15,5,400,0,0,0,0,0,0,0,0,0,0,1
                [Icons]
                Theme=Tiny
                [KDE]
                AnimationDurationFactor=0
                """);
        desktop.write(".config/kcmfonts", "[General]\nforceFontDPI=120\n");
        desktop.write(".local/share/icons/Tiny/index.theme", """
                [Icon Theme]
                DialogDefault=40
                [a]
                Context=Actions
                Size=24
                [b]
                Context=Actions
                Size=48
                """);
        SystemTheme system = read();
        ResolvedTheme theme = system.active();

        assertThat(system.diagnostics()).isEmpty();
        assertThat(system.source()).isEqualTo("kde");
        assertThat(theme.name()).isEqualTo("Midnight");
        assertThat(theme.iconTheme()).contains("Tiny");
        assertThat(theme.accessibility().reduceMotion()).isTrue();
        assertThat(value(theme, "input.background_color")).isEqualTo("#0a0b0c");
        assertThat(value(theme, "list.header_background")).isEqualTo("#010203");
        assertThat(value(theme, "checkbox.checked_border_color")).isEqualTo("#c80064");
        assertThat(value(theme, "defaults.font.family")).isEqualTo("Inter");
        assertThat(value(theme, "defaults.font.size_px")).isEqualTo("20.0");
        assertThat(value(theme, "defaults.font.weight")).isEqualTo("700");
        assertThat(value(theme, "defaults.mono_font.size_px")).isEqualTo("15.0");
        assertThat(value(theme, "defaults.icon_sizes.toolbar_px")).isEqualTo("24.0");
        assertThat(value(theme, "defaults.icon_sizes.dialog_px")).isEqualTo("40.0");
        assertThat(theme.explain(ThemeKeys.DEFAULTS_BACKGROUND_COLOR).toString())
                .contains(file + ":2: [Colors:Window] BackgroundNormal");
        assertThat(new LinuxReader().rawValues(ReadRequest.of(desktop.environment(), ignored -> {})))
                .containsEntry(file + ":2: [Colors:Window] BackgroundNormal", "\"24,26,33\"");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Midnight      | 24,26,33    | DARK
            Darkroom      | 245,245,245 | LIGHT
            MadeUpDark    | 245,245,245 | LIGHT
            MadeUpDark    | ''          | DARK
            made-up-dark  | ''          | DARK
            Darkroom      | ''          | LIGHT
            Grey          | 128,128,128 | LIGHT
            Grey          | 127,127,127 | DARK
            """)
    void coloursDecideTheModeAndTheNameIsTheLastResort(String name, String background, ColorMode expected) {
        globals("[General]\nColorScheme=" + name + "\n[Colors:Window]\nBackgroundNormal=" + background);

        assertThat(mode()).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1,2,3,128 | #01020380
            '#80010203' | #01020380
            '#1aF'    | #11aaff
            """)
    void readsQtsColours(String written, String expected) {
        globals("[Colors:Tooltip]\nBackgroundNormal=" + written);

        assertThat(value("tooltip.background_color")).isEqualTo(expected);
    }

    @Test
    void withNoColoursTheNamedSchemeSuppliesThem() {
        desktop.write(".config/kdedefaults/kdeglobals", "[General]\nColorScheme=Night\n");
        desktop.write(".local/share/color-schemes/Night.colors", "[Colors:Window]\nBackgroundNormal=1,2,3\n");

        assertThat(mode()).isEqualTo(ColorMode.DARK);
        assertThat(value("defaults.background_color")).isEqualTo("#010203");
    }

    @Test
    void aCustomAccentBeatsTheSchemesAndKeepsItsTextLegible() {
        String scheme = """
                [Colors:View]
                DecorationFocus=0,0,200
                [Colors:Selection]
                BackgroundNormal=0,0,200
                ForegroundNormal=255,255,255
                [General]
                """;
        globals(scheme + "AccentColor=255,240,0");
        ResolvedTheme theme = read().active();

        assertThat(value(theme, "defaults.accent_color")).isEqualTo("#fff000");
        assertThat(theme.defaults().accentTextColor().isDark()).isTrue();
        globals(scheme + "AccentColor=0,0,0,0");
        assertThat(value("defaults.accent_color")).isEqualTo("#0000c8");
    }

    @Test
    void breezeLightsSidebarAndSeparatorsComeFromItsWindow() {
        globals("""
                [Colors:Window]
                BackgroundNormal=239,240,241
                ForegroundNormal=35,38,41
                ForegroundInactive=112,125,138
                [Colors:Complementary]
                BackgroundNormal=42,46,50
                ForegroundNormal=252,252,252
                """);
        ResolvedTheme theme = read().active();

        assertThat(value(theme, "sidebar.background_color")).isEqualTo("#eff0f1");
        assertThat(value(theme, "sidebar.font.color")).isEqualTo("#232629");
        assertThat(theme.separator().lineColor().contrastWith(theme.defaults().backgroundColor()))
                .isLessThan(2);
    }

    @Test
    void breezeStandsInForAnIconThemeUntilItIsInstalled() {
        Path file = globals("[Icons]\nTheme=Gone");
        try (Following following = new Following(desktop)) {
            assertThat(following.first.active().iconTheme()).contains("breeze");
            assertThat(following.first.diagnostics())
                    .singleElement()
                    .asString()
                    .contains(file + ":2: [Icons] Theme: the icon theme \"Gone\" is not installed");

            desktop.write(".local/share/icons/Gone/index.theme", "[Icon Theme]\nName=Gone");
            following.await(theme -> theme.iconTheme().orElse(""), "Gone");
        }
    }

    @Test
    void damageCostsOnlyTheDamagedValueAndIsNamed() {
        String presetText = value("tooltip.font.color");
        Path file = globals("""
                [Colors:Tooltip]
                ForegroundNormal=300,0,0
                what is this
                [Colors:Button
                BackgroundNormal=4,5,6
                [General]
                font=Inter,big,-1,5,50,0,0,0,0,0
                Fixed=Hack,9
                menuFont=Menu,9
                """);
        SystemTheme system = read();

        assertThat(value(system.active(), "tooltip.font.color")).isEqualTo(presetText);
        assertThat(value(system.active(), "button.background_color")).isEqualTo("#040506");
        assertThat(value(system.active(), "menu.font.family")).isEqualTo("Menu");
        assertThat(system.diagnostics()).hasSize(5);
        assertThat(String.join("\n", system.diagnostics()))
                .contains(file + ":2: [Colors:Tooltip] ForegroundNormal: expected a colour")
                .contains(file + ":3: expected key=value")
                .contains(file + ":4: the group's name lacks its ]")
                .contains(file + ":7: [General] font: expected a Qt font")
                .contains(file + ":8: [General] Fixed: ignored, since letter case matters");
    }

    @Test
    void followsKwriteconfigWhichReplacesTheFile() {
        try (Following following = new Following(desktop)) {
            for (int shade = 1; shade <= 3; shade++) {
                kwrite("Colors:Window", "BackgroundNormal", "0,0," + shade);
                following.await(theme -> theme.defaults().backgroundColor(), "#00000" + shade);
            }
            kwrite("General", "AccentColor", "255,0,0");
            following.await(theme -> theme.defaults().accentColor(), "#ff0000");
            assertThat(following.latest().mode()).isEqualTo(ColorMode.DARK);
        }
    }

    @Test
    void followsALinkedFileAndAGlobalThemeThatAppearsLater() throws IOException {
        desktop.write("dotfiles/kdeglobals", "[General]\nfont=One,10");
        Files.createSymbolicLink(desktop.configHome().resolve("kdeglobals"), Path.of("../dotfiles/kdeglobals"));
        try (Following following = new Following(desktop)) {
            for (String family : new String[] {"Two", "Three"}) {
                desktop.write("dotfiles/kdeglobals", "[General]\nfont=" + family + ",10");
                following.await(theme -> theme.defaults().font().family(), family);
            }
            desktop.write(".config/kdedefaults/kdeglobals", "[Colors:Window]\nBackgroundNormal=0,0,0");
            following.await(ResolvedTheme::mode, ColorMode.DARK);
        }
    }

    private Path globals(String text) {
        return desktop.write(".config/kdeglobals", text);
    }

    private void kwrite(String group, String key, String value) {
        desktop.run("kwriteconfig5", "--file", "kdeglobals", "--group", group, "--key", key, value)
                .orThrow();
    }
}
