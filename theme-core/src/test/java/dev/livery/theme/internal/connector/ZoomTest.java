package dev.livery.theme.internal.connector;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.livery.theme.Accessibility;
import dev.livery.theme.ColorMode;
import dev.livery.theme.ResolvedTheme;
import dev.livery.theme.Theme;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ZoomTest {
    private static final ResolvedTheme BREEZE = Theme.preset("kde-breeze").resolve(ColorMode.LIGHT, 96);

    @Test
    void javaFxLengthsAreMultipliedAndNothingElse() {
        String css = """
                .h2:hover > .a-1 { -fx-padding: 4 0.5em -2 3px; -fx-opacity: 0.5; -fx-min-width: -1; -fx-rotate: 90; }
                .b { -fx-font-family: "Bad 12px; width: 3"; -fx-font-weight: 400; -fx-shape: "M1 0L6 4Z"; -fx-pref-width: 50%; }
                .c { -fx-effect: dropshadow(gaussian, #000000, 16, 0, 0, 4); -fx-background-color: rgb(1, 2, 3); }
                """;

        assertThat(new FxDialect().zoom(css, 1.5))
                .isEqualTo(css.replace("4 0.5em -2 3px", "6 0.5em -3 4.5px").replace("16, 0, 0, 4", "24, 0, 0, 6"));
    }

    @Test
    void gtkLengthsStayWholeButItsFontsDoNot() {
        assertThat(new GtkDialect()
                        .zoom("a:not(.x2px) { margin: -9px 1px 18px; font-size: 13.2px; opacity: 1; }", 1.25))
                .isEqualTo("a:not(.x2px) { margin: -11px 1px 22px; font-size: 16.5px; opacity: 1; }");
    }

    @Test
    void aToolkitThatLacksTheScaleGetsItInEveryLength() {
        ResolvedTheme fitted = fit(BREEZE, "2", 1);

        assertThat(fitted.zoom()).isEqualTo(2);
        assertThat(fitted.defaults().font().sizePx()).isCloseTo(10 * 192 / 72.0, within(0.001));
        assertThat(fitted.defaults().iconSizes().smallPx()).isEqualTo(32);
        assertThat(fitted.button().minHeightPx()).isEqualTo(2 * BREEZE.button().minHeightPx());
        assertThat(StyleTemplate.parse("a { padding: ${defaults.icon_sizes.small_px + 1}px 3px; }")
                        .fill(fitted, new GtkDialect()))
                .isEqualTo("a { padding: 34px 6px; }\n");
    }

    @Test
    void fittingAgainStartsFromTheUnfittedTheme() {
        ResolvedTheme fitted = fit(BREEZE, "2", 1);

        assertThat(fit(fitted, "2", 1)).isEqualTo(fitted);
        assertThat(fit(fitted, "2", 2)).isEqualTo(BREEZE.forDisplay());
    }

    @Test
    void anApplicationsTextScaleMultipliesTheScreensScale() {
        ResolvedTheme fitted = fit(BREEZE.withAccessibility(new Accessibility(false, false, false, 1.5)), "2", 1);

        assertThat(fitted.defaults().font().sizePx()).isCloseTo(40, within(0.001));
        assertThat(fitted.zoom()).isEqualTo(2);
    }

    @Test
    void aDpiJustAbove96LeavesIconsSharp() {
        ResolvedTheme fitted =
                ScreenFit.scaledBySystem().fit(Theme.preset("kde-breeze").resolve(ColorMode.LIGHT, 102), 1, false);

        assertThat(fitted.defaults().font().sizePx()).isCloseTo(10 * 102 / 72.0, within(0.001));
        assertThat(fitted.defaults().iconSizes().smallPx()).isEqualTo(16);
    }

    /** With no {@code DISPLAY} there is no server to ask, so the variable alone speaks. */
    private static ResolvedTheme fit(ResolvedTheme theme, String gdkScale, double toolkitScale) {
        try (ScreenFit screen = ScreenFit.onX11(Map.of("GDK_SCALE", gdkScale), () -> {})) {
            return screen.fit(theme, toolkitScale, false);
        }
    }
}
