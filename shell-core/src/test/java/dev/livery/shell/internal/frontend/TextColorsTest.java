package dev.livery.shell.internal.frontend;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.livery.shell.text.TextStyle;
import dev.livery.theme.ColorMode;
import dev.livery.theme.Rgba;
import dev.livery.theme.Theme;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class TextColorsTest {
    private static final List<TextStyle> CODE = List.of(
            TextStyle.KEYWORD, TextStyle.TYPE, TextStyle.STRING, TextStyle.NUMBER, TextStyle.COMMENT, TextStyle.NAME);

    @ParameterizedTest
    @MethodSource("dev.livery.theme.Theme#presetNames")
    void everyStyleCanBeReadAndToldFromTheOthers(String preset) {
        for (ColorMode mode : ColorMode.values()) {
            TextColors colors = TextColors.of(Theme.preset(preset).resolve(mode).forDisplay());
            Rgba match = colors.color(TextStyle.MATCH);
            Rgba bracket = colors.color(TextStyle.BRACKET);
            for (TextStyle style : TextStyle.values()) {
                if (!style.isBackground()) {
                    assertContrast(4.5, colors.color(style), colors.background(), mode + " " + style);
                    assertContrast(4.5, colors.color(style), colors.currentLine(), mode + " " + style);
                    assertContrast(3, colors.color(style), match, mode + " matched " + style);
                    assertContrast(3, colors.color(style), bracket, mode + " bracket " + style);
                }
            }
            assertContrast(4.5, colors.text(), colors.background(), mode + " text");
            assertContrast(4.5, colors.selectionText(), colors.selection(), mode + " selection");
            assertApart(match, colors.background(), mode + " match");
            assertApart(bracket, colors.currentLine(), mode + " bracket");
            List<Rgba> seen = new ArrayList<>(List.of(colors.text()));
            for (TextStyle style : CODE) {
                seen.forEach(other -> assertApart(colors.color(style), other, mode + " " + style));
                seen.add(colors.color(style));
            }
        }
    }

    private static void assertContrast(double least, Rgba ink, Rgba fill, String what) {
        assertTrue(ink.contrastWith(fill) >= least, what + ": " + ink + " on " + fill);
    }

    private static void assertApart(Rgba one, Rgba other, String what) {
        int steps = Math.abs(one.red() - other.red())
                + Math.abs(one.green() - other.green())
                + Math.abs(one.blue() - other.blue());
        assertTrue(steps >= 36, what + ": " + one + " is too like " + other);
    }
}
