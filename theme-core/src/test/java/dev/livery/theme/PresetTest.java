package dev.livery.theme;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.livery.theme.internal.model.Presets;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PresetTest {
    @Test
    void allSixteenResolveInBothModesWithNothingUnset() {
        assertThat(Theme.presetNames()).hasSize(16);
        for (String name : Theme.presetNames()) {
            for (ColorMode mode : ColorMode.values()) {
                ResolvedTheme theme = Theme.preset(name).resolve(mode);
                assertThat(theme.defaults().backgroundColor().isDark()).as(name).isEqualTo(mode == ColorMode.DARK);
                assertThat(theme.button().hoverBackground())
                        .as(name)
                        .isNotEqualTo(theme.button().backgroundColor());
                assertThat(ThemeKey.all())
                        .filteredOn(key -> theme.find(key).isEmpty())
                        .isSubsetOf(ThemeKeys.DEFAULTS_ICON_THEME);
            }
        }
    }

    @Test
    void nordHasItsPublishedColours() {
        ResolvedTheme nord = Theme.preset("nord").resolve(ColorMode.DARK);
        assertThat(nord.button().backgroundColor()).hasToString("#3b4252");
        assertThat(nord.defaults().accentColor()).hasToString("#88c0d0");
        assertThat(List.of(nord.name(), nord.source(), nord.iconSet())).containsExactly("Nord", "preset", "lucide");
    }

    @Test
    void defaultIsAnAliasAndATypoGetsASuggestion() {
        assertThat(Theme.preset("default")).isEqualTo(Theme.preset("adwaita"));
        assertThatThrownBy(() -> Theme.preset("drakula")).hasMessageContaining("the nearest is dracula");
    }

    @Test
    void aPlatformListLeavesOutOtherSystems() {
        assertThat(Presets.namesFor(Platform.LINUX, true))
                .contains("kde-breeze", "nord")
                .doesNotContain("windows-11");
        assertThat(Presets.namesFor(Platform.WINDOWS, false))
                .contains("windows-11")
                .doesNotContain("adwaita", "ios");
    }

    @Test
    void anOverlaysAccentReachesWhatInheritsItInEveryPreset() {
        Rgba orange = Rgba.parse("#ff6600");
        Theme overlay =
                Theme.builder().set(ThemeKeys.DEFAULTS_ACCENT_COLOR, orange).build();
        for (String name : Theme.presetNames()) {
            ResolvedTheme theme = Theme.preset(name).merge(overlay).resolve(ColorMode.DARK);
            assertThat(List.of(
                            theme.defaults().focusRingColor(), theme.defaults().selectionBackground()))
                    .as(name)
                    .containsOnly(orange);
            assertThat(List.of(
                            theme.button().primaryBackground(),
                            theme.list().selectionBackground(),
                            theme.slider().fillColor()))
                    .as("%s: the accent or a tint of it", name)
                    .allMatch(color -> color.red() > color.green() + 15 && color.green() > color.blue());
        }
    }

    @Test
    void withAccentAlsoChoosesTheTextOnIt() {
        ResolvedTheme theme =
                Theme.preset("adwaita").withAccent(Rgba.parse("#ffee00")).resolve(ColorMode.LIGHT);
        assertThat(theme.button().primaryTextColor().isDark()).isTrue();
        assertThat(theme.list().selectionTextColor().isDark()).isTrue();
        assertThat(theme.link().font().color().contrastWith(theme.defaults().backgroundColor()))
                .isGreaterThan(4.5);
    }

    @Test
    void anyAccentGivesReadableText() {
        Random random = new Random(2);
        IntStream corners = IntStream.of(0, 0xffffff, 0xff0000, 0x00ff00, 0x0000ff, 0xffff00, 0x777777, 0x767676);
        IntStream.concat(corners, random.ints(1500, 0, 1 << 24))
                .mapToObj(Rgba::rgb)
                .forEach(accent -> {
                    Theme theme = Theme.fromAccent(accent);
                    for (ColorMode mode : ColorMode.values()) {
                        assertThat(theme.resolve(mode).contrast())
                                .as("%s %s", accent, mode)
                                .hasSizeGreaterThan(50)
                                .allMatch(ContrastPair::passes);
                    }
                });
    }

    @Test
    void aVisibleAccentIsKeptAsGiven() {
        Theme theme = Theme.fromAccent(Rgba.parse("#e95420"));
        assertThat(theme.resolve(ColorMode.LIGHT).defaults().accentColor()).hasToString("#e95420");
        assertThat(theme.resolve(ColorMode.DARK).defaults().backgroundColor().isDark())
                .isTrue();
    }
}
