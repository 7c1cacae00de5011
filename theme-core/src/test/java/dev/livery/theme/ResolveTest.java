package dev.livery.theme;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ResolveTest {
    @ParameterizedTest
    @CsvSource({
        "defaults.selection_background, defaults.accent_color",
        "defaults.text_selection_color, defaults.selection_text_color",
        "defaults.mono_font.color, defaults.text_color",
        "window.inactive_title_bar_background, defaults.surface_color",
        "window.border.corner_radius_px, defaults.border.corner_radius_lg_px",
        "button.hover_background, defaults.background_color",
        "button.active_text_color, defaults.text_color",
        "input.selection_background, defaults.accent_color",
        "menu.icon_size_px, defaults.icon_sizes.toolbar_px",
        "sidebar.border.color, defaults.border.color",
        "splitter.hover_color, defaults.border.color",
        "link.hover_text_color, defaults.link_color",
        "list.header_font.family, defaults.font.family",
        "text_scale.display.size_px, defaults.font.size_px"
    })
    void anUnsetKeyInherits(String key, String source) {
        ResolvedTheme theme = Themes.minimalWith("");
        assertThat((Object) theme.get(ThemeKey.of(key))).isEqualTo(theme.get(ThemeKey.of(source)));
    }

    @Test
    void freeBordersAndOptionalColoursStayEmptyUntilDisplayed() {
        ResolvedTheme theme = Themes.minimalWith("");
        assertThat(theme.card().border().color()).hasToString("#00000000");
        assertThat(theme.sidebar().border().cornerRadiusPx()).isZero();
        assertThat(theme.button().activeBackground()).isEmpty();
        assertThat(theme.forDisplay().button().activeBackground()).isPresent();
    }

    @Test
    void onlyAnOptionalKeyIsEverWithoutAValue() {
        ResolvedTheme theme = Theme.preset("nord").resolve(ColorMode.DARK);
        assertThat(ThemeKey.all())
                .filteredOn(key -> theme.find(key).isEmpty())
                .isNotEmpty()
                .allMatch(ThemeKey::isOptional);
        assertThat(ThemeKey.of("defaults.accent_color").isOptional()).isFalse();
    }

    @Test
    void pointsBecomePixelsLast() {
        Theme theme = Themes.minimal().merge(Theme.parse("[light.defaults]\nline_height = 1.5\nfont.size_pt = 9"));
        assertThat(theme.resolve(ColorMode.LIGHT, 96).button().font().sizePx()).isEqualTo(12);
        assertThat(theme.resolve(ColorMode.LIGHT, 144).textScale().caption().lineHeightPx())
                .isEqualTo(27);
        assertThat(theme.resolve(ColorMode.LIGHT, 144).get(ThemeKeys.BUTTON_FONT_SIZE_PT))
                .isEqualTo(9);
    }

    @Test
    void aStatedLinkColourIsKept() {
        assertThat(Themes.minimalWith("light.link.font.color = '#123'").link().hoverTextColor())
                .hasToString("#112233");
    }

    @Test
    void aMissingVariantGivesTheOther() {
        assertThat(Themes.minimal().resolve(ColorMode.DARK).mode()).isEqualTo(ColorMode.LIGHT);
        assertThatThrownBy(() -> Theme.parse("name = 'x'").resolve(ColorMode.DARK))
                .hasMessageContaining("neither");
    }

    @Test
    void everyMissingAndOutOfRangeKeyIsListedAtOnce() {
        Theme theme =
                Theme.parse("[dark.defaults]\ndisabled_opacity = 2\n[dark.card.border]\nline_width_px = nan", "t.toml");
        assertThatThrownBy(() -> theme.resolve(ColorMode.DARK))
                .isInstanceOfSatisfying(
                        ThemeException.class, e -> assertThat(e.problems()).hasSize(88 + 2))
                .hasMessageContaining("t.toml:2: dark.defaults.disabled_opacity: 2.0 is out of range")
                .hasMessageContaining("t.toml:4: dark.card.border.line_width_px: NaN")
                .hasMessageContaining("dark.button.min_height_px: is missing");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "light.defaults.font.size_pt = 0", "light.button.font.weight = 901", "light.dialog.min_width_px = 9999",
                "layout.widget_gap_px = -1", "light.defaults.focus_ring_offset_px = inf",
                        "light.defaults.spacing.m_px = -2"
            })
    void aValueOutOfRangeIsRefusedWithItsRealKey(String line) {
        assertThatThrownBy(() -> Themes.minimalWith(line))
                .hasMessageStartingWith("over.toml:1: " + line.substring(0, line.indexOf(' ')));
    }

    @Test
    void mergingKeepsTheNameAndCountsZeroAsSet() {
        ResolvedTheme theme =
                Themes.minimalWith("name = 'Other'\nicon_set = 'material'\nlight.button.min_width_px = 0");
        assertThat(theme.name()).isEqualTo("Minimal");
        assertThat(theme.iconSet()).isEqualTo("material");
        assertThat(theme.button().minWidthPx()).isZero();
    }

    @Test
    void aVariantsIconThemeBeatsItsOwnFilesButNotAnOverlays() {
        Theme base = Themes.minimal().merge(Theme.parse("icon_theme = 'Top'\nlight.defaults.icon_theme = 'Own'"));
        assertThat(base.resolve(ColorMode.LIGHT).iconTheme()).contains("Own");
        assertThat(base.merge(Theme.parse("icon_theme = 'Over'"))
                        .resolve(ColorMode.LIGHT)
                        .iconTheme())
                .contains("Over");
    }

    @Test
    void explainLeadsBackToTheLine() {
        assertThat(Themes.minimalWith("\n[light.defaults]\naccent = '#f60'")
                        .explain(ThemeKeys.LIST_SELECTION_BACKGROUND))
                .map(Origin::toString)
                .containsExactly(
                        "list.selection_background: inherits defaults.selection_background",
                        "defaults.selection_background: inherits defaults.accent_color",
                        "defaults.accent_color: set in over.toml:3 as light.defaults.accent");
    }

    @Test
    void everyValueOfAPresetHasAnOrigin() {
        ResolvedTheme theme = Theme.preset("nord").resolve(ColorMode.DARK);
        assertThat(ThemeKey.all())
                .allSatisfy(key -> assertThat(theme.explain(key).get(0).key()).isEqualTo(key.path()));
        assertThat(theme.explain(ThemeKeys.BUTTON_BACKGROUND_COLOR))
                .map(Origin::type)
                .containsExactly(Origin.Type.DERIVED, Origin.Type.PRESET, Origin.Type.PRESET);
    }

    @Test
    void displayAppliesThePreferencesOnce() {
        ResolvedTheme plain = Theme.preset("nord")
                .resolve(ColorMode.DARK)
                .withAccessibility(new Accessibility(true, false, false, 1.5));
        ResolvedTheme shown = plain.forDisplay().forDisplay();
        assertThat(shown.button().font().sizePx())
                .isEqualTo(plain.button().font().sizePx() * 1.5);
        assertThat(plain.contrast()).anyMatch(pair -> !pair.passes());
        assertThat(shown.contrast()).allMatch(ContrastPair::passes);
        assertThat(shown.input().border().color().contrastWith(shown.defaults().backgroundColor()))
                .isGreaterThan(4.5);
    }
}
