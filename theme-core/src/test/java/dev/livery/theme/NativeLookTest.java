package dev.livery.theme;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.SoftAssertions.assertSoftly;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the presets of the Linux desktops to colours that were measured on their own toolkits. */
class NativeLookTest {
    private static final int TOLERANCE = 3;

    static Stream<Map<String, String>> measurements() throws IOException {
        return Stream.concat(columns("breeze-pixels.txt"), columns("libadwaita-pixels.txt"));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("measurements")
    void aPaletteGivesTheColoursThatTheToolkitDraws(Map<String, String> measured) {
        ColorMode mode =
                Rgba.parse(measured.get(">defaults.background_color")).isDark() ? ColorMode.DARK : ColorMode.LIGHT;
        StringBuilder palette = new StringBuilder();
        measured.forEach((key, value) -> {
            if (key.startsWith(">")) {
                palette.append("%s.%s = '%s'\n".formatted(mode, key.substring(1), value));
            }
        });
        ResolvedTheme theme = Theme.preset(measured.get("preset"))
                .merge(Theme.parse(palette.toString()))
                .resolve(mode)
                .forDisplay();
        assertSoftly(softly -> measured.forEach((key, value) -> ThemeKey.find(key)
                .ifPresentOrElse(
                        found -> {
                            Rgba ours = (Rgba) theme.find(found).orElseThrow();
                            softly.assertThat(distance(ours, Rgba.parse(value)))
                                    .as("%s is %s and was measured as %s", key, ours, value)
                                    .isLessThanOrEqualTo(TOLERANCE);
                        },
                        () -> softly.assertThat(key).matches("preset|>.*"))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"adwaita", "kde-breeze", "adwaita.framed"})
    void textStaysLegibleWhereAnOverlayReplacesATintWithASolidFill(String preset) {
        ResolvedTheme theme = Theme.preset(preset).merge(Theme.parse("""
                        [light]
                        button.primary_background = "#102060"
                        checkbox.checked_background = "#102060"
                        list.selection_background = "#102060"
                        sidebar.selection_background = "#102060"
                        menu.hover_background = "#102060"
                        """)).resolve(ColorMode.LIGHT);
        assertThat(theme.button().primaryBackground()).hasToString("#102060");
        assertThat(List.of(
                        theme.button().primaryTextColor(),
                        theme.checkbox().indicatorColor(),
                        theme.list().selectionTextColor(),
                        theme.sidebar().selectionTextColor(),
                        theme.menu().hoverTextColor()))
                .noneMatch(Rgba::isDark);
    }

    @Test
    void aTintIsExplainedByItsPresetsFormula() {
        assertThat(Theme.preset("kde-breeze").resolve(ColorMode.LIGHT).explain(ThemeKeys.BUTTON_PRIMARY_BACKGROUND))
                .extracting(Origin::description)
                .anyMatch(step -> step.contains("mix(button.background_color, defaults.selection_background, 0.2)"));
    }

    @Test
    void aSavedPresetKeepsItsTints() {
        Theme breeze = Theme.preset("kde-breeze");
        assertThat(Theme.parse(breeze.toToml()).resolve(ColorMode.DARK).slider().fillColor())
                .isEqualTo(breeze.resolve(ColorMode.DARK).slider().fillColor())
                .isNotEqualTo(breeze.resolve(ColorMode.DARK).defaults().accentColor());
    }

    @Test
    void aFileOfAnOlderDialectIsNotCompletedWithAdwaitasLook() {
        ResolvedTheme theme = Theme.parse("light.colors = { accent = '#b5651d', border = '#123456' }")
                .resolve(ColorMode.LIGHT);
        assertThat(theme.button().border().color()).hasToString("#123456");
        assertThat(theme.button().font().weight()).isEqualTo(400);
        assertThat(theme.button().checkedBackground()).hasToString("#b5651d");
        assertThat(theme.list().selectionBackground()).hasToString("#b5651d");
    }

    private static int distance(Rgba one, Rgba other) {
        return IntStream.of(0, 8, 16, 24)
                .map(shift -> Math.abs((one.argb() >> shift & 255) - (other.argb() >> shift & 255)))
                .max()
                .orElseThrow();
    }

    private static Stream<Map<String, String>> columns(String file) throws IOException {
        try (InputStream in = NativeLookTest.class.getResourceAsStream(file)) {
            List<String[]> rows = new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .map(line -> line.split(" +"))
                    .toList();
            return IntStream.range(1, rows.get(0).length).mapToObj(column -> {
                Map<String, String> values = new LinkedHashMap<>();
                rows.forEach(row -> values.put(row[0], row[column]));
                return values;
            });
        }
    }
}
