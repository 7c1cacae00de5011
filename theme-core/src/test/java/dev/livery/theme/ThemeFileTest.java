package dev.livery.theme;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.livery.testdesktop.Fuzz;
import dev.livery.theme.internal.model.KeyIndex;
import dev.livery.theme.internal.model.Slots;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ThemeFileTest {
    private static final String CLEAN = "name = \"Caf\u00e9\"\n[light.defaults]\naccent_color = \"#ff6600\"\n";

    @TempDir
    Path directory;

    @Test
    void everyPresetSurvivesWritingAndReading() {
        for (String name : Theme.presetNames()) {
            Theme again = Theme.parse(Theme.preset(name).toToml());
            assertThat(again.warnings()).isEmpty();
            for (ColorMode mode : ColorMode.values()) {
                assertThat(again.resolve(mode, 120).values)
                        .isEqualTo(Theme.preset(name).resolve(mode, 120).values);
            }
        }
    }

    @Test
    void randomThemesSurviveWritingAndReading() {
        Random random = new Random(3);
        List<String> paths = List.copyOf(KeyIndex.paths());
        for (int round = 0; round < 100; round++) {
            Theme.Builder builder = Theme.builder().name(text(random));
            for (int i = random.nextInt(120); i > 0; i--) {
                ThemeKey<?> key = ThemeKey.of(paths.get(random.nextInt(paths.size())));
                Themes.put(
                        builder,
                        random.nextBoolean() ? ColorMode.DARK : ColorMode.LIGHT,
                        key,
                        value(key.type(), random));
            }
            Theme theme = builder.build();
            Theme again = Theme.parse(theme.toToml());
            assertThat(again.name()).isEqualTo(theme.name());
            for (ColorMode mode : ColorMode.values()) {
                for (int slot = 0; theme.has(mode) && slot < Slots.COUNT; slot++) {
                    assertThat(again.data.variant(mode).get(slot))
                            .isEqualTo(theme.data.variant(mode).get(slot));
                    assertThat(again.data.shared.get(slot)).isEqualTo(theme.data.shared.get(slot));
                }
            }
        }
    }

    @Test
    @Tag("fuzz")
    void damagedTextGivesAThemeOrAThemeException() {
        String toml = Theme.preset("nord").toToml().substring(0, 1500);
        Fuzz.rounds(300).texts(List.of(toml.substring(0, toml.lastIndexOf('\n'))), damaged -> {
            try {
                Theme.parse(damaged, "t.toml");
            } catch (ThemeException e) {
                assertThat(e.problems()).isNotEmpty().allMatch(problem -> problem.line() > 0);
            }
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            accent_color = "blue"       | light.defaults.accent_color: "blue" is not a colour
            accent_color = #ff6600      | accent_color: a colour needs quotes
            line_height = "1.2"         | light.defaults.line_height: expected a number, found "1.2"
            font.weight = 400.0         | light.defaults.font.weight: expected a whole number
            font.style = "Italic"       | light.defaults.font.style: "Italic" is not one of normal, italic, oblique
            font = "Inter"              | light.defaults.font: expected a table
            font = {size_pt=1,size_px=2}| light.defaults.font.size_p
            """)
    void aBadValueNamesFileLineAndKey(String line, String message) {
        assertThatThrownBy(() -> Theme.parse("[light.defaults]\n" + line + "\n", "t.toml"))
                .hasMessageStartingWith("t.toml:2: " + message);
    }

    @Test
    void aTextStyleInTwoUnitsIsRefused() {
        assertThatThrownBy(() -> Theme.parse("[dark.text_scale.caption]\nsize_pt = 9\nline_height_px = 14"))
                .hasMessageContaining(":3: dark.text_scale.caption.line_height_px: the size and the line height");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void byteOrderMarksAndWindowsLineEndsChangeNothing(String charset) throws IOException {
        Path file = Files.write(
                directory.resolve("t.toml"),
                ("\ufeff" + CLEAN.replace("\n", "\r\n")).getBytes(Charset.forName(charset)));
        assertThat(Theme.read(file)).isEqualTo(Theme.parse(CLEAN));
    }

    @Test
    void unreadableFilesSayWhy() throws IOException {
        Path latin = Files.write(directory.resolve("latin.toml"), CLEAN.getBytes(StandardCharsets.ISO_8859_1));
        Path huge = Files.write(directory.resolve("huge.toml"), new byte[(4 << 20) + 1]);
        assertThatThrownBy(() -> Theme.read(latin)).hasMessageContaining("latin.toml:1: is not valid UTF-8");
        assertThatThrownBy(() -> Theme.read(huge)).hasMessageContaining("limit of 4 MB");
        assertThatThrownBy(() -> Theme.read(directory)).hasMessageContaining("is a directory");
        assertThatThrownBy(() -> Theme.read(directory.resolve("absent"))).hasMessageContaining("no such file");
    }

    @Test
    void deepNestingIsRefusedInEveryForm() {
        for (String deep : List.of(
                "a = " + "[".repeat(100_000),
                "a = " + "{b = ".repeat(100_000),
                "a" + ".b".repeat(100_000) + " = 1",
                "[a" + ".b".repeat(100_000) + "]",
                "[a" + ".b".repeat(70) + "]")) {
            assertThatThrownBy(() -> Theme.parse(deep))
                    .isInstanceOf(ThemeException.class)
                    .hasMessageContaining("64");
        }
    }

    @Test
    void anEndlessDottedKeyIsRefusedBeforeParsing() {
        assertThatThrownBy(() -> Theme.parse("\n\n" + "a.".repeat(500_000) + "a = 1", "t.toml"))
                .hasMessageContainingAll("t.toml:3", "64 levels in a dotted key");
        assertThat(Theme.parse("name = '" + ".".repeat(200) + "'\nx = [" + "0.5, ".repeat(200) + "]")
                        .name())
                .hasSize(200);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            [   | 1,  | ]
            [   | {}, | ]
            [   | 1a  | ]
            ''' | x'  | x'''
            "   | \\n | "
            """)
    void aValueOfAMillionPartsIsRefusedBeforeParsing(String open, String part, String close) {
        assertThatThrownBy(() -> Theme.parse("\nlong = " + open + part.repeat(1_000_000) + close, "t.toml"))
                .hasMessageStartingWith("t.toml:2: long: is past the limit of 500000");
    }

    @Test
    void longRunsOfCommentsKeepTheLineNumbers() {
        String comments = "# it's \"\"\" unused\n\n".repeat(50_000);
        assertThatThrownBy(() -> Theme.parse(comments + "name = 'a'\n" + comments + "name = 'b'", "t.toml"))
                .hasMessageStartingWith("t.toml:200002: name: ")
                .hasMessageContaining("at line 100001,");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\"\"\"", "'''"})
    void linesInsideAStringAreNoComments(String quotes) {
        String name = "a\n\n# b\n" + quotes.charAt(0);
        assertThat(Theme.parse("icon_theme = '\"\"\"' # '''\nname = " + quotes + name + quotes + "\n\n")
                        .name())
                .isEqualTo(name);
    }

    @Test
    void lintGivesLinesAndNearestKeys() throws IOException {
        Path file = Files.writeString(directory.resolve("t.toml"), """
                nmae = "x"
                [light.defaults]
                backround = "#fff"
                accent = "#f60"
                disabled_opacity = 3
                spacing.m_px = 4
                [light.buton]
                a = 1
                b = 2
                """);
        assertThat(Theme.lint(file))
                .map(problem -> problem.toString().substring(file.toString().length()))
                .containsExactly(
                        ":1: unknown field: nmae (did you mean name?)",
                        ":3: unknown field: light.defaults.backround (did you mean light.defaults.background_color?)",
                        ":4: outdated field: light.defaults.accent (now light.defaults.accent_color)",
                        ":5: light.defaults.disabled_opacity: 3.0 is out of range; it must be from 0 to 1",
                        ":7: unknown field: light.buton (did you mean light.button?)");
        assertThat(Theme.read(file).warnings()).hasSize(3);
    }

    private static Object value(Class<?> type, Random random) {
        if (type.isEnum()) {
            return type.getEnumConstants()[random.nextInt(type.getEnumConstants().length)];
        }
        return switch (type.getSimpleName()) {
            case "Rgba" -> Rgba.rgb(random.nextInt()).withAlpha(random.nextDouble());
            case "Double" -> random.nextGaussian() * Math.pow(10, random.nextInt(-9, 12));
            case "Integer" -> random.nextInt(1000);
            case "Boolean" -> random.nextBoolean();
            default -> text(random);
        };
    }

    private static String text(Random random) {
        int[] alphabet = "a \"'\\{}#\n\t\0\u007f\u00e9\ud83c\udfa8".codePoints().toArray();
        int[] picked = random.ints(8, 0, alphabet.length).map(i -> alphabet[i]).toArray();
        return new String(picked, 0, picked.length);
    }
}
