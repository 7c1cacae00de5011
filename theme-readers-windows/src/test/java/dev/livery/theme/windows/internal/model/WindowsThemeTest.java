package dev.livery.theme.windows.internal.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.theme.ColorMode;
import dev.livery.theme.Rgba;
import dev.livery.theme.spi.DesktopSettings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WindowsThemeTest {
    private static final byte[] BLUE =
            HexFormat.of().parseHex("99ebff004cc2ff000091f8000078d4000067c000003e9200001a6800f7630c00");

    private final List<String> diagnostics = new ArrayList<>();
    private final Answers answers = new Answers(diagnostics::add);

    private void say(Enum<?> question, Object value) {
        answers.ask(question, () -> value);
    }

    private Map<String, String> values() {
        Map<String, String> values = new HashMap<>();
        for (DesktopSettings.Value value : WindowsTheme.of(answers).values()) {
            values.put(
                    (value.mode() == null ? "" : value.mode() + ".")
                            + value.key().path(),
                    value.value().toString());
        }
        return values;
    }

    @Test
    void theAccentIsStoredBlueFirstAndHasShades() {
        say(Setting.ACCENT, 0xffd47800);
        say(Setting.ACCENT_PALETTE, BLUE);

        assertThat(values())
                .containsEntry("defaults.accent_color", "#0078d4")
                .containsEntry("light.button.primary_background", "#0067c0")
                .containsEntry("light.button.primary_text_color", "#ffffff")
                .containsEntry("light.checkbox.checked_background", "#0067c0")
                .containsEntry("light.checkbox.indicator_color", "#ffffff")
                .containsEntry("dark.checkbox.checked_background", "#4cc2ff")
                .containsEntry("dark.checkbox.indicator_color", "#000000")
                .containsEntry("dark.switch.checked_background", "#4cc2ff")
                .containsEntry("dark.slider.fill_color", "#4cc2ff")
                .containsEntry("dark.button.primary_background", "#4cc2ff")
                .containsEntry("dark.button.primary_text_color", "#000000")
                .containsEntry("dark.defaults.link_color", "#99ebff");
    }

    @Test
    void thePaletteStandsInForTheAccentButNotForAnotherOnesShades() {
        say(Setting.ACCENT_PALETTE, BLUE);
        assertThat(values()).containsEntry("defaults.accent_color", "#0078d4");

        say(Setting.ACCENT, 0xff2311e8);
        assertThat(values()).isEqualTo(Map.of("defaults.accent_color", "#e81123"));
    }

    @Test
    void textOnATintedTitleBarIsAlwaysLegible() {
        say(Setting.TINTED_TITLE_BARS, 1);
        Random random = new Random(5);
        for (int i = 0; i < 500; i++) {
            say(Setting.ACCENT, random.nextInt());
            Map<String, String> values = values();
            assertThat(Rgba.parse(values.get("dark.window.title_bar_font.color"))
                            .contrastWith(Rgba.parse(values.get("dark.window.title_bar_background"))))
                    .isGreaterThanOrEqualTo(4.5);
        }
    }

    @Test
    void onlyChangedSystemColoursCountAndNeverInTheDarkVariant() {
        say(Setting.LIGHT_APPS, 0);
        say(SystemColor.INFOBK, 0xe1ffff);
        say(SystemColor.HIGHLIGHT, 0xd47800);
        say(SystemColor.BTNFACE, 0xc8d0d4);
        say(SystemColor.BTNTEXT, 0);

        assertThat(values())
                .isEqualTo(Map.of("light.button.background_color", "#d4d0c8", "light.button.font.color", "#000000"));
    }

    @ParameterizedTest
    @CsvSource({"127, 126, true", "126, 127, false", "0, 127, true", "0, 126, false"})
    void aContrastThemeDecidesTheMode(int flags, String stored, boolean on) {
        say(Parameter.SPI_GETHIGHCONTRAST, flags);
        say(Setting.CONTRAST_FLAGS, stored);
        say(Setting.LIGHT_APPS, 0);
        say(SystemColor.WINDOW, 0xeffaff);

        assertThat(WindowsTheme.of(answers).highContrast()).contains(on);
        assertThat(WindowsTheme.of(answers).mode()).contains(on ? ColorMode.LIGHT : ColorMode.DARK);
        assertThat(values().get("light.defaults.background_color")).isEqualTo(on ? "#fffaef" : null);
    }

    @ParameterizedTest
    @CsvSource({"-12, 100, 9.0", "-18, 150, 9.0", "-12, 150, 9.0", "-32, 200, 12.0", "-11, 100, 8.25"})
    void theTextScaleIsNotAppliedTwice(int height, int percent, String points) {
        say(SystemFont.MESSAGE, new LogFont("Segoe UI", height, 0, false));
        say(Setting.TEXT_SCALE, percent);

        assertThat(values())
                .containsEntry("defaults.font.size_pt", points)
                .containsEntry("defaults.font.weight", "400");
        assertThat(WindowsTheme.of(answers).textScale()).contains(percent / 100.0);
    }

    @Test
    void aFailedCallOrABadValueCostsOnlyItself() {
        answers.ask(Metric.SM_CXICON, () -> {
            throw new UnsatisfiedLinkError("no such function");
        });
        say(Metric.SM_CXVSCROLL, 17);
        say(Metric.SM_CYVTHUMB, 0);
        say(Setting.ACCENT, "blue");
        say(Setting.ACCENT_PALETTE, new byte[3]);
        say(Setting.TEXT_SCALE, 9000);

        assertThat(values()).isEqualTo(Map.of("scrollbar.groove_width_px", "17.0"));
        assertThat(diagnostics)
                .containsExactly(
                        "SM_CXICON was ignored: no such function",
                        Setting.ACCENT_PALETTE + " was ignored: expected 32 bytes, found 3",
                        Setting.ACCENT + " was ignored: expected a number, found \"blue\"",
                        Setting.TEXT_SCALE + " was ignored: 9000 is not from 100 to 225");
        assertThat(answers.asText()).containsEntry("SM_CXICON", "failed: no such function");
    }
}
