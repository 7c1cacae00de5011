package dev.livery.theme.fx.internal;

import dev.livery.theme.ResolvedTheme;
import dev.livery.theme.Rgba;
import java.util.Locale;

/**
 * Modena's looked-up colours that programs set, and a switch for each that tells whether one has.
 *
 * <p>JavaFX's CSS has no condition but {@code ladder}, which compares brightness. A switch, {@code -livery-own-NAME}, is
 * black while its colour is as bright as the theme made it, and white otherwise. A rule chooses with
 * {@code ladder(-livery-own-NAME, THEMES 50%, PROGRAMS 50%)}, which mixes nothing, so the theme's colours stay exact.
 */
final class ProgramColors {
    /** In steps of an 8-bit channel. The brightnesses of such colours lie at least 0.01 apart. */
    private static final double TOLERANCE = 0.002;

    /** Brightness ignores opacity, so a translucent colour's blue is moved this far to tell it from the opaque one. */
    private static final double NUDGE = 0.04;

    private static final String FIXED = """
                -fx-color: -fx-base;
                -livery-color-hover: derive(-fx-color, 8%);
                -livery-color-pressed: derive(-fx-color, -10%);
            """;

    private final StringBuilder css = new StringBuilder(".root {\n").append(FIXED);

    private ProgramColors() {}

    /** Returns the rule that defines them. */
    static String of(ResolvedTheme theme) {
        ProgramColors rule = new ProgramColors();
        rule.define("-fx-base", value(theme.button().backgroundColor()));
        rule.watch("color", "-fx-color", theme.button().backgroundColor());
        rule.define("-fx-default-button", value(theme.button().primaryBackground()));
        rule.watch("default", "-fx-color", theme.button().primaryBackground());
        rule.settable("background", "-fx-background", theme.defaults().backgroundColor());
        rule.settable("inner", "-fx-control-inner-background", theme.input().areaBackground());
        rule.settable("accent", "-fx-accent", theme.defaults().accentColor());
        rule.settable("focus", "-fx-focus-color", theme.defaults().focusRingColor());
        rule.settable("base-text", "-fx-text-base-color", theme.defaults().textColor());
        rule.settable("inner-text", "-fx-text-inner-color", theme.input().font().color());

        Rgba selection = theme.defaults().selectionBackground();
        rule.define("-fx-selection-bar", "ladder(-livery-own-accent, " + value(selection) + " 50%, -fx-accent 50%)");
        rule.watch("selection", "-fx-selection-bar", selection);

        rule.textOn("color", "-fx-color");
        rule.textOn("page", "-fx-background");
        rule.textOn("inner", "-fx-control-inner-background");
        rule.textOn("accent", "-fx-accent");
        rule.textOn("selection", "-fx-selection-bar");
        return rule.css.append("}\n").toString();
    }

    private void settable(String kind, String name, Rgba color) {
        define(name, value(color));
        watch(kind, name, color);
    }

    private void watch(String kind, String name, Rgba color) {
        // The weights are JavaFX's.
        double brightness = 0.3 * color.red() + 0.59 * color.green() + 0.11 * blue(color);
        String low = percent(brightness - TOLERANCE);
        String high = percent(brightness + TOLERANCE);
        String darker = brightness < TOLERANCE ? "" : "white " + low + ", black " + low + ", ";
        define("-livery-own-" + kind, "ladder(" + name + ", " + darker + "black " + high + ", white " + high + ")");
    }

    /** Turns where Modena does. */
    private void textOn(String kind, String fill) {
        define("-livery-text-on-" + kind, "ladder(" + fill + ", -fx-light-text-color 45%, -fx-dark-text-color 45%)");
    }

    private void define(String name, String value) {
        css.append("    ").append(name).append(": ").append(value).append(";\n");
    }

    private static String value(Rgba color) {
        if (color.alpha() == 255) {
            return color.toString();
        }
        return String.format(
                Locale.ROOT,
                "rgba(%d, %d, %.2f, %.9f)",
                color.red(),
                color.green(),
                blue(color),
                color.alpha() / 255.0);
    }

    private static double blue(Rgba color) {
        if (color.alpha() == 255) {
            return color.blue();
        }
        return color.blue() == 255 ? 255 - NUDGE : color.blue() + NUDGE;
    }

    private static String percent(double channel) {
        return String.format(Locale.ROOT, "%.6f%%", channel / 2.55);
    }
}
