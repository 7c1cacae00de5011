package dev.livery.theme.linux;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.testdesktop.Wait;
import dev.livery.theme.ColorMode;
import dev.livery.theme.ResolvedTheme;
import dev.livery.theme.Rgba;
import dev.livery.theme.ThemeKeys;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which theme and sheets count, and how they meet the desktop's other settings. */
class GtkThemesTest extends DesktopCase {
    private static final String WINDOW = "defaults.background_color";
    private static final String ACCENT = "defaults.accent_color";
    private static final String GTK3 = ".config/gtk-3.0/gtk.css";
    private static final String GTK4 = ".config/gtk-4.0/gtk.css";

    @ParameterizedTest
    @CsvSource({
        "ubuntu:GNOME, org.gnome.desktop.interface, Yaru, #fafafa, #e95420, LIGHT",
        "GNOME, org.gnome.desktop.interface, HighContrastInverse, #303030, #0f3b71, DARK",
        "GNOME, org.gnome.desktop.interface, Adwaita, #fafafb, #3584e4, LIGHT",
        "X-Cinnamon, org.cinnamon.desktop.interface, Arc-Dark, #383c4a, #5294e2, DARK",
        "MATE, org.mate.interface, Greybird, #cecece, #398ee7, LIGHT",
        "MATE, org.mate.interface, Adwaita, #f6f5f4, #3584e4, LIGHT",
        "Hyprland, org.gnome.desktop.interface, Arc-Darker, #f5f6f7, #5294e2, LIGHT"
    })
    void readsTheChosenTheme(String name, String schema, String theme, String window, String accent, ColorMode mode) {
        runs(name);
        desktop.gsettings(schema, "gtk-theme", theme);

        assertThat(value(WINDOW)).isEqualTo(window);
        assertThat(value(ACCENT)).isEqualTo(accent);
        assertThat(mode()).isEqualTo(mode);
        assertThat(read().diagnostics()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"Dracula, gtk-3.0, #282a36, DARK", "Dark-Roast, gtk-3.0, #f5e6d3, LIGHT", "New, gtk-4.0, #101010, DARK"
    })
    void theWindowColorGivesTheMode(String name, String folder, String window, ColorMode expected) {
        use(name);
        desktop.write(".themes/" + name + "/" + folder + "/gtk.css", "@define-color theme_bg_color " + window + ";");

        assertThat(mode()).isEqualTo(expected);
        assertThat(value(WINDOW)).isEqualTo(window);
    }

    @Test
    void theDarkPreferencePicksTheDarkSheetAndTheOtherModeKeepsTheLightOne() {
        use("Yaru");
        desktop.gsettings(INTERFACE, "color-scheme", "prefer-dark");

        assertThat(mode()).isEqualTo(ColorMode.DARK);
        assertThat(value(WINDOW)).isEqualTo("#2c2c2c");
        assertThat(value(read().variant(ColorMode.LIGHT), WINDOW)).isEqualTo("#fafafa");
    }

    @Test
    void aThemeThatIsNotInstalledIsReported() {
        use("Gone");

        assertThat(value(WINDOW)).isEqualTo("#fafafb");
        assertThat(read().diagnostics()).singleElement().asString().contains("gtk-theme", "\"Gone\" is not installed");
    }

    @ParameterizedTest
    @CsvSource({"Gone, #f6f5f4", "Gone-Dark, #353535"})
    void gtk3sAdwaitaStandsInOnItsDesktops(String theme, String window) {
        runs("MATE");
        desktop.gsettings("org.mate.interface", "gtk-theme", theme);

        assertThat(value(WINDOW)).isEqualTo(window);
    }

    @Test
    void thePortalsAccentWins() {
        use("Arc-Dark");
        desktop.withBus().write(GTK4, "@define-color accent_bg_color green;");
        desktop.start(
                "/usr/bin/python3",
                Path.of("src/test/resources/mock_portal.py").toAbsolutePath().toString(),
                "none");
        desktop.awaitBusName("org.freedesktop.portal.Desktop");

        Wait.until("the portal's accent", () -> value(ACCENT), "#ff6600"::equals);
        assertThat(value("button.primary_background")).isEqualTo("#ff6600");
        assertThat(value(WINDOW)).isEqualTo("#383c4a");
    }

    @Test
    void aGeneratedPaletteReplacesAThemeWhoseRulesIgnoreIt() {
        use("Yaru");
        desktop.write(GTK4, "@import 'colors.css';");
        desktop.write(".config/gtk-4.0/colors.css", """
                @define-color accent_bg_color #ffb59d;
                @define-color accent_fg_color #390c00;
                @define-color window_bg_color #1a110e;
                @define-color window_fg_color #f1dfda;
                @define-color view_bg_color #140c09;
                @define-color headerbar_bg_color @window_bg_color;
                """);

        assertThat(mode()).isEqualTo(ColorMode.DARK);
        assertThat(value("defaults.text_color")).isEqualTo("#f1dfda");
        assertThat(value("button.primary_background")).isEqualTo("#ffb59d");
        assertThat(value("button.primary_text_color")).isEqualTo("#390c00");
        assertThat(value("input.background_color")).isEqualTo("#140c09");
        assertThat(value("window.title_bar_background")).isEqualTo("#1a110e");
        assertThat(Rgba.parse(value("button.background_color")).isDark()).isTrue();
        assertThat(Rgba.parse(value("input.font.color")).isDark()).isFalse();
    }

    @Test
    void aDarkWindowWhoseTextColorIsBrokenStaysLegible() {
        use("Yaru");
        desktop.write(GTK3, "@define-color theme_bg_color #101418;\n@define-color theme_fg_color {foreground};");

        assertThat(Rgba.parse(value("defaults.text_color")).contrastWith(Rgba.parse(value(WINDOW))))
                .isGreaterThan(7);
        assertThat(read().diagnostics()).singleElement().asString().contains("gtk.css:2: ", "in place of its value");
    }

    @ParameterizedTest
    @CsvSource({"Yaru, theme", "Adwaita, window"})
    void aTranslucentPaletteGivesItsColorToTheWindow(String theme, String prefix) {
        use(theme);
        desktop.write(GTK3, "@define-color %s_bg_color rgba(20, 20, 30, 0.4);".formatted(prefix));

        assertThat(value(WINDOW)).isEqualTo("#14141e");
        assertThat(mode()).isEqualTo(ColorMode.DARK);
    }

    @Test
    void namesAMissingImportAsItWasWritten() {
        use("Yaru");
        desktop.write(GTK3, "@import \"gone.css\";");

        assertThat(read().diagnostics()).singleElement().asString().contains("@import \"gone.css\" is ignored");
    }

    @Test
    void customPropertiesFollowTheColorScheme() {
        runs("GNOME");
        desktop.write(GTK4, """
                @define-color window_bg_color red;
                :root { --paper: 250 240 230; --window-bg-color: rgb(var(--paper)); --accent-bg-color: var(--accent-teal) }
                @media (prefers-color-scheme: dark) {
                  :root { --paper: 30 20 10; --accent-bg-color: var(--mine, @purple_3); }
                }
                @media (prefers-contrast: more) { :root { --paper: 0 0 0 } }
                """);
        assertThat(value(WINDOW) + value(ACCENT)).isEqualTo("#faf0e6#2190a4");
        assertThat(value(read().variant(ColorMode.DARK), ACCENT)).isEqualTo("#9141ac");

        desktop.gsettings(INTERFACE, "color-scheme", "prefer-dark");
        assertThat(value(WINDOW) + value(ACCENT)).isEqualTo("#1e140a#9141ac");
        assertThat(read().diagnostics()).isEmpty();
    }

    @Test
    void explainsAColorByFileAndLine() throws IOException {
        use("Packed");
        Path sheet = desktop.write(".themes/Packed/gtk-3.0/gtk.css", "@import url(resource:///org/example/main.css);");
        Path bundle =
                Files.copy(Path.of("src/test/resources/compressed.gresource"), sheet.resolveSibling("gtk.gresource"));
        Path own = desktop.write(GTK3, "/* Mine\r\n */\r\n@define-color theme_selected_bg_color teal;");
        ResolvedTheme theme = read().active();

        assertThat(theme.explain(ThemeKeys.DEFAULTS_BACKGROUND_COLOR).toString())
                .contains(bundle + "!/org/example/parts/colors.css:3: @theme_bg_color");
        assertThat(theme.explain(ThemeKeys.DEFAULTS_ACCENT_COLOR).toString()).contains(own + ":3: ");
        assertThat(value(WINDOW) + value("defaults.text_color")).isEqualTo("#102030#e0e1e2");
    }

    @Test
    void followsAChangeOfTheme() {
        use("Yaru");
        try (Following following = new Following(desktop)) {
            desktop.gsettings(INTERFACE, "gtk-theme", "Arc-Dark");
            following.await(theme -> theme.defaults().backgroundColor(), "#383c4a");
        }
    }

    @Test
    void followsAThemeThatIsInstalledAndThenEdited() {
        use("Later");
        try (Following following = new Following(desktop)) {
            for (String color : new String[] {"#111111", "#222222"}) {
                desktop.write(".themes/Later/gtk-3.0/gtk.css", "@define-color theme_bg_color " + color + ";");
                following.await(theme -> theme.defaults().backgroundColor(), color);
            }
        }
    }

    @Test
    void followsSheetsAndImportsThatDidNotExist() {
        runs("sway");
        try (Following following = new Following(desktop)) {
            desktop.write(GTK3, "@import '../../.cache/wal/colors.css';\n@define-color accent_bg_color #123456;");
            following.await(theme -> theme.defaults().accentColor(), "#123456");
            for (String color : new String[] {"#111111", "#eeeeee"}) {
                desktop.write(".cache/wal/colors.css", "@define-color theme_bg_color " + color + ";");
                following.await(theme -> theme.defaults().backgroundColor(), color);
            }
        }
    }

    private void use(String theme) {
        runs("GNOME");
        desktop.gsettings(INTERFACE, "gtk-theme", theme);
    }
}
