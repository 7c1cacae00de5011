package dev.livery.shell.internal.style;

import dev.livery.shell.internal.api.AppearanceData;
import dev.livery.theme.ResolvedTheme;
import dev.livery.theme.Rgba;
import dev.livery.theme.ThemeValues.DefaultsValues;
import dev.livery.theme.internal.connector.DerivedColor;
import dev.livery.theme.internal.connector.ScreenFit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The palette, typography and density for one theme. A token that is computed from another follows its override. */
public final class Tokens {
    private final ResolvedTheme zoomed;
    /** Tokens go into templates, whose lengths are zoomed afterwards. */
    private final ResolvedTheme theme;

    private final Map<String, Object> values = new HashMap<>();

    public Tokens(AppearanceData appearance, ResolvedTheme zoomed) {
        this.zoomed = zoomed;
        theme = ScreenFit.unzoomed(zoomed);
        appearance
                .tokens()
                .forEach((name, value) -> values.put(name, Objects.requireNonNull(value.apply(theme), name)));
        palette(theme.defaults());
        typography(theme.defaults());
        density(theme.defaults());
    }

    /** Returns a size in the toolkit's pixels. */
    public double pixels(String name) {
        return zoomed.zoom() == 1 ? size(name) : Math.rint(size(name) * zoomed.zoom());
    }

    public double size(String name) {
        return (Double) Objects.requireNonNull(values.get(name), name);
    }

    public Rgba color(String name) {
        return (Rgba) Objects.requireNonNull(values.get(name), name);
    }

    Map<String, Object> all() {
        return values;
    }

    public ResolvedTheme theme() {
        return zoomed;
    }

    private void palette(DefaultsValues defaults) {
        offer("bg_0", theme.window().backgroundColor().over(defaults.backgroundColor()));
        Rgba window = color("bg_0");
        offer("bg_1", defaults.surfaceColor().over(window));
        offer("workbench", theme.list().backgroundColor().over(window));
        for (String panel : List.of("panel_left", "panel_right", "panel_bottom")) {
            offer(panel, theme.sidebar().backgroundColor().over(window));
        }
        offer("text_0", defaults.textColor());
        Rgba ink = color("text_0");
        offer("text_2", DerivedColor.MUTED_TEXT.of(theme));
        offer("text_1", ink.mix(color("text_2"), 0.4));
        offer("border", line(theme.splitter().dividerColor().over(window), ink));
        offer("border_strong", color("border").mix(ink, 0.3));
        offer("accent", defaults.accentColor());
        offer("accent_strong", Shades.readable(color("accent"), window));
        offer("success", defaults.successColor());
        offer("warning", defaults.warningColor());
        offer("danger", defaults.dangerColor());
    }

    /** A workbench has many lines, and they run beside panels too: each must show, and none should shout. */
    private Rgba line(Rgba themes, Rgba ink) {
        Rgba panel = color("panel_left");
        double contrast = themes.contrastWith(panel);
        if (contrast < 1.15) {
            return panel.mix(ink, 0.13);
        }
        return contrast > 2 && !theme.accessibility().highContrast() ? themes.mix(panel, 0.55) : themes;
    }

    private void typography(DefaultsValues defaults) {
        offer("font_family", defaults.font().family());
        offer("mono_family", defaults.monoFont().family());
        offer("font_size", defaults.font().sizePx());
        double em = size("font_size");
        offer("title_size", em * 1.5);
        offer("subtitle_size", em * 1.1);
        offer("small_size", em * 0.9);
        offer("mono_size", defaults.monoFont().sizePx() * em / defaults.font().sizePx());
    }

    /** A workbench is denser than a dialog, so the theme's heights are capped in proportion to the text. */
    private void density(DefaultsValues defaults) {
        double em = size("font_size");
        offer("radius", Math.rint(Math.min(defaults.border().cornerRadiusPx(), 8)));
        offer("radius_large", Math.rint(Math.min(defaults.border().cornerRadiusLgPx(), 12)));
        offer("gap", Math.rint(em * 0.45));
        offer("icon_size", Math.rint(defaults.iconSizes().smallPx()));
        offer("control_height", even(Math.clamp(theme.button().minHeightPx(), em * 1.8, em * 2.1)));
        offer("row_height", even(Math.clamp(theme.list().rowHeightPx(), em * 1.6, em * 1.8)));
        offer("tab_height", even(Math.clamp(theme.tab().minHeightPx(), em * 2.3, em * 2.5)));
        offer("min_panel_size", Math.rint(em * 8));
    }

    /** An icon has an even size, and is sharp only when it is centred on whole pixels. */
    private static double even(double size) {
        return 2 * Math.rint(size / 2);
    }

    private void offer(String name, Object value) {
        values.putIfAbsent(name, value);
    }
}
