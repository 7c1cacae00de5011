package dev.livery.theme.internal.connector;

import static dev.livery.theme.internal.model.ColorFunctions.readable;

import dev.livery.theme.ResolvedTheme;
import dev.livery.theme.Rgba;
import dev.livery.theme.ThemeValues.ButtonValues;
import dev.livery.theme.ThemeValues.DefaultsValues;
import dev.livery.theme.internal.color.Oklch;

/** The colours that toolkits need and the model does not hold. */
public enum DerivedColor {
    /** Laid over any background, under the pointer. */
    HOVER_WASH,
    PRESSED_WASH,
    /** A divider that suits any background. */
    SUBTLE_LINE,
    THUMB_OUTLINE,
    /** Laid over a button on a card. It is clear unless the two are of one dark colour. */
    CARD_LIFT,
    PRIMARY_HOVER,
    PRIMARY_PRESSED,
    TOGGLED_HOVER,
    TOGGLED_PRESSED,
    DANGER_HOVER,
    DANGER_PRESSED,
    CHECKED_HOVER,
    INACTIVE_SELECTION_TEXT,
    /** This and the next five are the theme's colours, made readable as text on the window and on cards. */
    MUTED_TEXT,
    ACCENT_TEXT,
    DANGER_TEXT,
    WARNING_TEXT,
    SUCCESS_TEXT,
    INFO_TEXT,
    CHART_1,
    CHART_2,
    CHART_3,
    CHART_4,
    CHART_5,
    CHART_6,
    CHART_7,
    CHART_8;

    private static final double TEXT_CONTRAST = 4.5;

    public Rgba of(ResolvedTheme theme) {
        DefaultsValues defaults = theme.defaults();
        Rgba ink = defaults.textColor();
        boolean highContrast = theme.accessibility().highContrast();
        return switch (this) {
            case HOVER_WASH -> ink.withAlpha(highContrast ? 0.16 : 0.08);
            case PRESSED_WASH -> ink.withAlpha(highContrast ? 0.28 : 0.16);
            case SUBTLE_LINE ->
                ink.withAlpha(highContrast ? 0.6 : defaults.border().opacity());
            case THUMB_OUTLINE -> ink.withAlpha(highContrast ? 0.8 : 0.3);
            case CARD_LIFT -> ink.withAlpha(buttonsVanishOnCards(theme) ? 0.08 : 0);
            case PRIMARY_HOVER -> primary(theme.button(), 1);
            case PRIMARY_PRESSED -> primary(theme.button(), 2);
            case TOGGLED_HOVER -> toggled(theme.button(), 1);
            case TOGGLED_PRESSED -> toggled(theme.button(), 2);
            case DANGER_HOVER -> shade(defaults.dangerColor(), defaults.dangerTextColor(), 1);
            case DANGER_PRESSED -> shade(defaults.dangerColor(), defaults.dangerTextColor(), 2);
            case CHECKED_HOVER ->
                shade(theme.checkbox().checkedBackground(), theme.checkbox().indicatorColor(), 1);
            case INACTIVE_SELECTION_TEXT -> inactiveSelectionText(defaults);
            case MUTED_TEXT -> asText(defaults.mutedColor(), defaults);
            case ACCENT_TEXT -> asText(defaults.accentColor(), defaults);
            case DANGER_TEXT -> asText(defaults.dangerColor(), defaults);
            case WARNING_TEXT -> asText(defaults.warningColor(), defaults);
            case SUCCESS_TEXT -> asText(defaults.successColor(), defaults);
            case INFO_TEXT -> asText(defaults.infoColor(), defaults);
            case CHART_1 -> defaults.accentColor();
            case CHART_2 -> turned(defaults, 150);
            case CHART_3 -> turned(defaults, 270);
            case CHART_4 -> turned(defaults, 70);
            case CHART_5 -> turned(defaults, 200);
            case CHART_6 -> turned(defaults, 315);
            case CHART_7 -> turned(defaults, 110);
            case CHART_8 -> turned(defaults, 35);
        };
    }

    private static boolean buttonsVanishOnCards(ResolvedTheme theme) {
        Rgba card = theme.card().backgroundColor();
        return card.isDark() && theme.button().backgroundColor().contrastWith(card) < 1.1;
    }

    /** Where an outline marks the pointer, as in Breeze, the face takes on the outline's colour. */
    private static Rgba primary(ButtonValues button, int steps) {
        return button.hoverBorderColor().equals(button.border().color())
                ? shade(button.primaryBackground(), button.primaryTextColor(), steps)
                : button.primaryBackground().mix(button.hoverBorderColor(), 0.042 * steps * steps);
    }

    /** A grey toggle moves towards its text, as other buttons do, or it would seem to switch off. */
    private static Rgba toggled(ButtonValues button, int steps) {
        return button.checkedBackground().equals(button.primaryBackground())
                ? primary(button, steps)
                : button.checkedBackground().mix(button.checkedTextColor(), 0.06 * steps);
    }

    /** Moves a fill away from its text, so that no state is harder to read, unless it is at the end already. */
    private static Rgba shade(Rgba fill, Rgba text, int steps) {
        Rgba away = Rgba.rgb(text.isDark() ? 0xffffff : 0x000000);
        return fill.mix(fill.contrastWith(away) < 1.3 ? text : away, 0.11 * steps);
    }

    private static Rgba inactiveSelectionText(DefaultsValues defaults) {
        Rgba fill = defaults.selectionInactiveBackground().over(defaults.backgroundColor());
        Rgba usual = defaults.selectionTextColor();
        boolean suits = defaults.selectionInactiveBackground().equals(defaults.selectionBackground())
                || usual.contrastWith(fill) >= TEXT_CONTRAST;
        return suits ? usual : readable(defaults.textColor(), fill, TEXT_CONTRAST);
    }

    private static Rgba asText(Rgba color, DefaultsValues defaults) {
        Rgba onWindow = readable(color, defaults.backgroundColor(), TEXT_CONTRAST);
        return readable(onWindow, defaults.surfaceColor(), TEXT_CONTRAST);
    }

    /** The accent with another hue, and enough colour to show it. */
    private static Rgba turned(DefaultsValues defaults, double degrees) {
        Oklch accent = Oklch.of(defaults.accentColor());
        return new Oklch(
                        Math.max(0.62, Math.min(accent.lightness(), 0.78)),
                        Math.max(0.09, Math.min(accent.chroma(), 0.15)),
                        accent.hue() + Math.toRadians(degrees))
                .toRgba();
    }
}
