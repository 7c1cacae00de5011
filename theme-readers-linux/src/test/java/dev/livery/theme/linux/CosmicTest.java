package dev.livery.theme.linux;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.testdesktop.Fuzz;
import dev.livery.theme.ColorMode;
import dev.livery.theme.ResolvedTheme;
import dev.livery.theme.SystemTheme;
import dev.livery.theme.ThemeKeys;
import dev.livery.theme.spi.ReadRequest;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Debian has no COSMIC, so these are files in the two formats that it writes. */
class CosmicTest extends DesktopCase {
    private static final String FRACTIONS = """
            (
                base: (
                    red: 0.1,
                    green: 0.2,
                    blue: 1.0000001,
                    alpha: 1.0,
                ),
                component: (base: (red: 0.0, green: 0.0, blue: 0.4, alpha: 1.0)),
                on: (red: 1.0, green: 1.0, blue: 0.8, alpha: 1.0),
            )""";
    private static final String HEX = """
            (
                base: "#1A33FFFF",
                component: (
                    base: "#000066FF",
                ),
                on: "#FFFFCCFF",
            )""";

    @BeforeEach
    void onCosmicInTheDark() {
        runs("COSMIC");
        store("Theme.Mode/v1/is_dark", "true");
    }

    @ParameterizedTest
    @ValueSource(strings = {"v1", "v2"})
    void readsBothFormatsOfThePalette(String version) {
        Path file = store("Theme.Dark/" + version + "/background", version.equals("v1") ? FRACTIONS : HEX);
        SystemTheme system = read();

        assertThat(system.diagnostics()).isEmpty();
        assertThat(mode()).isEqualTo(ColorMode.DARK);
        assertThat(value("defaults.background_color")).isEqualTo("#1a33ff");
        assertThat(value("defaults.text_color")).isEqualTo("#ffffcc");
        assertThat(value("popover.background_color")).isEqualTo("#000066");
        assertThat(system.active().explain(ThemeKeys.DEFAULTS_BACKGROUND_COLOR).toString())
                .contains(file + (version.equals("v1") ? ":3: base.red" : ":2: base"));
    }

    @Test
    void readsRadiiFontsAndIcons() {
        store(
                "Theme.Dark/v1/corner_radii",
                "(radius_s: (2.0, 2.0, 2.0, 2.0), radius_xl: (160.0, 160.0, 160.0, 160.0))");
        store("Theme.Dark/v2/accent_text", "Some(\"#80FF80FF\")");
        store("Tk/v1/icon_theme", "\"Cosmic\"");
        store("Tk/v1/interface_font", "(family: \"Open Sans\", weight: Semibold, stretch: Normal, style: Normal)");
        ResolvedTheme theme = read().active();

        assertThat(value(theme, "input.border.corner_radius_px")).isEqualTo("2.0");
        assertThat(value(theme, "button.border.corner_radius_px")).isEqualTo("16.0");
        assertThat(value(theme, "link.font.color")).isEqualTo("#80ff80");
        assertThat(value(theme, "defaults.font.family")).isEqualTo("Open Sans");
        assertThat(value(theme, "defaults.font.weight")).isEqualTo("600");
        assertThat(theme.iconTheme()).contains("Cosmic");
    }

    @Test
    void readsACharacterThatIsWrittenByItsNumber() {
        store("Tk/v1/interface_font", "(family: \"Cafe\\u{301} Sans\")");

        assertThat(value("defaults.font.family")).isEqualTo("Cafe\u0301 Sans");
    }

    @Test
    void followsTheModeAndTheUsersFileOverTheSystems() {
        desktop.write(".local/share/cosmic/com.system76.CosmicTheme.Dark/v2/accent", "(base: \"#63D0DFFF\")");
        store("Theme.Light/v2/accent", "(base: \"#00525AFF\")");
        try (Following following = new Following(desktop)) {
            following.await(theme -> theme.defaults().accentColor(), "#63d0df");
            store("Theme.Dark/v2/accent", "(base: \"#FFAD00FF\")");
            following.await(theme -> theme.defaults().accentColor(), "#ffad00");
            store("Theme.Mode/v1/is_dark", "false");
            following.await(theme -> theme.defaults().accentColor(), "#00525a");
        }
    }

    @Test
    void aMarkCommentsAndWindowsLineEndsChangeNothing() {
        store("Theme.Dark/v2/background", "\uFEFF// mine\r\n" + HEX.replace("\n", " /* x */\r\n"));

        assertThat(read().diagnostics()).isEmpty();
        assertThat(value("defaults.text_color")).isEqualTo("#ffffcc");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            on: "white")                 | :2: on: expected a colour
            on: "#FFFFFF                 | :2: the text lacks its closing quote
            on: (red: 255, green: 1.0))  | :2: on.red: expected a number from 0 to 1
            on: "#FFFFFF" divider: 1)    | :2: expected a comma or )
            on: ((((((((((((((((((((((   | :2: is past the limit
            """)
    void damageIsNamedAndSparesWhatStandsBeforeIt(String rest, String diagnostic) {
        Path file = store("Theme.Dark/v2/background", "(base: \"#101010FF\",\n" + rest);

        assertThat(read().diagnostics()).singleElement().asString().contains(file + diagnostic);
        assertThat(value("defaults.background_color")).isEqualTo("#101010");
    }

    @Test
    @Tag("fuzz")
    void noFileFailsTheRead() {
        Fuzz.rounds(300).texts(List.of(FRACTIONS, HEX), text -> {
            store("Theme.Dark/v2/background", text);

            assertThat(new LinuxReader()
                            .read(ReadRequest.of(desktop.environment(), ignored -> {}))
                            .mode())
                    .contains(ColorMode.DARK);
        });
    }

    private Path store(String key, String text) {
        return desktop.write(".config/cosmic/com.system76.Cosmic" + key, text);
    }
}
