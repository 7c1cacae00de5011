package dev.livery.theme.linux;

import dev.livery.theme.Rgba;
import dev.livery.theme.ThemeKeys;
import dev.livery.theme.linux.QtPalette.Role;
import dev.livery.theme.linux.store.Setting;

/** The shades that Qt's own style makes of a palette. Where it draws a gradient, this gives the middle. */
final class Fusion {
    private Fusion() {}

    static boolean isNamedBy(Setting style) {
        return "fusion".equalsIgnoreCase(style.text());
    }

    static void shade(QtPalette palette, Findings findings) {
        Setting face = palette.get(Role.BUTTON);
        Setting highlight = palette.get(Role.HIGHLIGHT);
        Rgba button = Colors.qt(face);
        Rgba accent = Colors.qt(highlight);
        Rgba window = Colors.qt(palette.get(Role.WINDOW));
        if (button == null || accent == null || window == null) {
            return;
        }
        int grey = (11 * button.red() + 16 * button.green() + 5 * button.blue()) / 32;
        Rgba base = scaled(button, 1 + Math.max(1, (180 - grey) / 6) / 100.0, 0.75);
        Rgba outline = outline(accent);
        findings.set(ThemeKeys.BUTTON_BACKGROUND_COLOR, gradient(base), face);
        findings.set(ThemeKeys.BUTTON_PRIMARY_BACKGROUND, gradient(base.mix(scaled(outline, 1.3, 1), 0.1)), highlight);
        findings.set(ThemeKeys.BUTTON_PRIMARY_BORDER_COLOR, outline, highlight);
        Setting text = palette.get(Role.BUTTON_TEXT);
        findings.set(ThemeKeys.BUTTON_PRIMARY_TEXT_COLOR, Colors.qt(text), text);
        findings.set(ThemeKeys.PROGRESS_BAR_FILL_COLOR, accent.mix(scaled(accent, 1.2, 1), 0.5), highlight);
        findings.color(
                scaled(window, 1 / 1.4, 1),
                palette.get(Role.WINDOW),
                ThemeKeys.BUTTON_BORDER_COLOR,
                ThemeKeys.INPUT_BORDER_COLOR);
    }

    private static Rgba gradient(Rgba base) {
        Rgba resting = scaled(base, 1 / 1.04, 1);
        return scaled(resting, 1.24, 1).mix(scaled(resting, 1.02, 1), 0.5);
    }

    /** A bright outline is given a lightness of 160 in HSL. */
    private static Rgba outline(Rgba accent) {
        Rgba darker = scaled(accent, 1 / 1.25, 1);
        if (value(darker) <= 160) {
            return darker;
        }
        double halfChroma = 95 * saturation(darker);
        return withHueOf(darker, 160 + halfChroma, 2 * halfChroma);
    }

    /** Multiplies HSV's value and saturation. As in {@code QColor::lighter}, what passes full value pales the colour. */
    private static Rgba scaled(Rgba color, double valueFactor, double saturationFactor) {
        double value = Math.min(255, value(color) * valueFactor);
        double excess = (value(color) * valueFactor - value) / 255;
        return withHueOf(color, value, value * Math.max(0, saturationFactor * saturation(color) - excess));
    }

    private static Rgba withHueOf(Rgba color, double value, double chroma) {
        int high = value(color);
        double slope = chroma == 0 ? 0 : chroma / (high * saturation(color));
        return new Rgba(
                (int) Math.round(value - slope * (high - color.red())),
                (int) Math.round(value - slope * (high - color.green())),
                (int) Math.round(value - slope * (high - color.blue())),
                color.alpha());
    }

    private static int value(Rgba color) {
        return Math.max(color.red(), Math.max(color.green(), color.blue()));
    }

    private static double saturation(Rgba color) {
        int low = Math.min(color.red(), Math.min(color.green(), color.blue()));
        return low == value(color) ? 0 : 1 - (double) low / value(color);
    }
}
