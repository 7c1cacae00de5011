package dev.livery.theme.linux;

import dev.livery.theme.ColorMode;
import dev.livery.theme.FontStyle;
import dev.livery.theme.Rgba;
import dev.livery.theme.ThemeKey;
import dev.livery.theme.ThemeKeys;
import dev.livery.theme.linux.font.Font;
import dev.livery.theme.linux.store.Numbers;
import dev.livery.theme.linux.store.Ron;
import dev.livery.theme.linux.store.Setting;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Maps COSMIC's two palettes to theme keys, each surface to the one that COSMIC's own sheet for GTK gives it. */
final class CosmicTheme {
    private static final List<String> WEIGHTS =
            List.of("Thin", "ExtraLight", "Light", "Normal", "Medium", "Semibold", "Bold", "ExtraBold", "Black");

    private final CosmicConfig config;
    private final ColorMode mode;
    private final Findings findings;

    private CosmicTheme(CosmicConfig config, ColorMode mode, Findings findings) {
        this.config = config;
        this.mode = mode;
        this.findings = findings;
    }

    static boolean hasAccent(CosmicConfig config) {
        ColorMode mode = config.isDark().isTrue() ? ColorMode.DARK : ColorMode.LIGHT;
        return color(config.key(CosmicConfig.theme(mode), "accent"), "base") != null;
    }

    static void read(CosmicConfig config, ColorMode active, Findings findings) {
        for (ColorMode mode : ColorMode.values()) {
            CosmicTheme theme = new CosmicTheme(config, mode, findings);
            theme.readSurfaces();
            theme.readAccents();
            theme.readRadii();
        }
        if (config.key(CosmicConfig.theme(active), "is_high_contrast").get("").isTrue()) {
            findings.highContrast();
        }
        Setting icons = config.key(CosmicConfig.TOOLKIT, "icon_theme").get("");
        findings.set(ThemeKeys.DEFAULTS_ICON_THEME, icons.text(), icons);
        font(FontKeys.TEXT, config.key(CosmicConfig.TOOLKIT, "interface_font"), findings);
        font(FontKeys.MONO, config.key(CosmicConfig.TOOLKIT, "monospace_font"), findings);
    }

    private void readSurfaces() {
        map("background", "base", ThemeKeys.DEFAULTS_BACKGROUND_COLOR, ThemeKeys.WINDOW_TITLE_BAR_BACKGROUND);
        map("background", "on", ThemeKeys.DEFAULTS_TEXT_COLOR);
        map("background", "divider", ThemeKeys.DEFAULTS_BORDER_COLOR);
        map("background", "component.base", ThemeKeys.CARD_BACKGROUND_COLOR, ThemeKeys.POPOVER_BACKGROUND_COLOR);
        map("background", "component.on", ThemeKeys.POPOVER_FONT_COLOR);
        map("primary", "base", ThemeKeys.DEFAULTS_SURFACE_COLOR, ThemeKeys.LIST_BACKGROUND_COLOR);
        map("primary", "base", ThemeKeys.SIDEBAR_BACKGROUND_COLOR, ThemeKeys.DIALOG_BACKGROUND_COLOR);
        map("primary", "on", ThemeKeys.LIST_ITEM_FONT_COLOR, ThemeKeys.SIDEBAR_FONT_COLOR);
        map("button", "base", ThemeKeys.BUTTON_BACKGROUND_COLOR);
        map("button", "hover", ThemeKeys.BUTTON_HOVER_BACKGROUND);
        map("button", "pressed", ThemeKeys.BUTTON_ACTIVE_BACKGROUND);
        map("button", "on", ThemeKeys.BUTTON_FONT_COLOR);
    }

    private void readAccents() {
        map("accent", "base", ThemeKeys.DEFAULTS_ACCENT_COLOR, ThemeKeys.DEFAULTS_SELECTION_BACKGROUND);
        map("accent", "base", ThemeKeys.DEFAULTS_FOCUS_RING_COLOR);
        map("accent", "on", ThemeKeys.DEFAULTS_ACCENT_TEXT_COLOR, ThemeKeys.DEFAULTS_SELECTION_TEXT_COLOR);
        map("accent_text", "", ThemeKeys.DEFAULTS_LINK_COLOR);
        map("destructive", "base", ThemeKeys.DEFAULTS_DANGER_COLOR);
        map("destructive", "on", ThemeKeys.DEFAULTS_DANGER_TEXT_COLOR);
        map("warning", "base", ThemeKeys.DEFAULTS_WARNING_COLOR);
        map("warning", "on", ThemeKeys.DEFAULTS_WARNING_TEXT_COLOR);
        map("success", "base", ThemeKeys.DEFAULTS_SUCCESS_COLOR);
        map("success", "on", ThemeKeys.DEFAULTS_SUCCESS_TEXT_COLOR);
    }

    private void readRadii() {
        radius("radius_s", ThemeKeys.DEFAULTS_BORDER_CORNER_RADIUS_PX, ThemeKeys.INPUT_BORDER_CORNER_RADIUS_PX);
        radius("radius_s", ThemeKeys.CARD_BORDER_CORNER_RADIUS_PX, ThemeKeys.DEFAULTS_BORDER_CORNER_RADIUS_LG_PX);
        radius("radius_xs", ThemeKeys.CHECKBOX_BORDER_CORNER_RADIUS_PX);
        radius("radius_m", ThemeKeys.DIALOG_BORDER_CORNER_RADIUS_PX);
        radius("radius_xl", ThemeKeys.BUTTON_BORDER_CORNER_RADIUS_PX);
    }

    @SafeVarargs
    private void radius(String name, ThemeKey<Double>... keys) {
        Setting setting = key("corner_radii").get(name + ".0");
        double radius = setting.number();
        for (ThemeKey<Double> key : keys) {
            // COSMIC asks for a pill with a radius far beyond any control's height, which not every toolkit draws.
            findings.set(mode, key, Double.isNaN(radius) ? null : Math.min(radius, 16), setting);
        }
    }

    @SafeVarargs
    private void map(String name, String path, ThemeKey<Rgba>... keys) {
        Ron ron = key(name);
        Rgba color = color(ron, path);
        for (ThemeKey<Rgba> key : keys) {
            findings.set(mode, key, color, ron.get(path).or(ron.get(member(path, "red"))));
        }
    }

    private Ron key(String name) {
        return config.key(CosmicConfig.theme(mode), name);
    }

    /** Version 1 has a fraction for each channel, and version 2 has {@code #RRGGBBAA}. */
    private static @Nullable Rgba color(Ron ron, String path) {
        if (ron.get(path).isSet()) {
            return hex(ron.get(path));
        }
        int red = channel(ron.get(member(path, "red")));
        int green = channel(ron.get(member(path, "green")));
        int blue = channel(ron.get(member(path, "blue")));
        Setting opacity = ron.get(member(path, "alpha"));
        int alpha = opacity.isSet() ? channel(opacity) : 255;
        return (red | green | blue | alpha) < 0 ? null : new Rgba(red, green, blue, alpha);
    }

    private static @Nullable Rgba hex(Setting setting) {
        String text = String.valueOf(setting.value());
        long bits = text.startsWith("#") && (text.length() == 7 || text.length() == 9)
                ? Numbers.digits((text + "ff").substring(1, 9), 16)
                : -1;
        if (bits < 0) {
            setting.reject("a colour such as #63D0DFFF");
            return null;
        }
        return new Rgba((int) (bits >> 24), (int) (bits >> 16 & 255), (int) (bits >> 8 & 255), (int) (bits & 255));
    }

    private static int channel(Setting setting) {
        double share = setting.number();
        // COSMIC's own arithmetic leaves a channel slightly outside its range.
        if (share >= -0.1 && share <= 1.1) {
            return (int) Math.round(255 * Math.max(0, Math.min(1, share)));
        }
        if (!Double.isNaN(share)) {
            setting.reject("a number from 0 to 1");
        }
        return -1;
    }

    private static String member(String path, String name) {
        return path.isEmpty() ? name : path + "." + name;
    }

    /** COSMIC has no setting for the size. */
    private static void font(FontKeys keys, Ron ron, Findings findings) {
        Setting family = ron.get("family");
        String name = family.text();
        if (name != null) {
            int weight = WEIGHTS.indexOf(String.valueOf(ron.get("weight").value()));
            Object slant = ron.get("style").value();
            FontStyle style = "Italic".equals(slant)
                    ? FontStyle.ITALIC
                    : "Oblique".equals(slant) ? FontStyle.OBLIQUE : FontStyle.NORMAL;
            findings.font(keys, new Font(name, 0, false, weight < 0 ? 400 : 100 * (weight + 1), style), family);
        }
    }
}
