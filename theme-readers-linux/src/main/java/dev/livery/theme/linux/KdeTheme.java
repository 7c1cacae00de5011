package dev.livery.theme.linux;

import dev.livery.theme.Rgba;
import dev.livery.theme.ThemeKey;
import dev.livery.theme.ThemeKeys;
import dev.livery.theme.linux.font.QtFonts;
import dev.livery.theme.linux.store.Setting;
import org.jspecify.annotations.Nullable;

/** Maps KDE's settings to theme keys. */
final class KdeTheme {
    private static final String BACKGROUND = "BackgroundNormal";
    private static final String FOREGROUND = "ForegroundNormal";
    private static final double LEAST_CONTRAST = 3;

    private final Sources sources;
    private final KdeGlobals kde;
    private final Findings findings;

    private KdeTheme(Sources sources, Findings findings) {
        this.sources = sources;
        this.kde = sources.kde();
        this.findings = findings;
    }

    static void read(Sources sources, Findings findings) {
        KdeTheme theme = new KdeTheme(sources, findings);
        theme.readSurfaces();
        theme.readStatusColors();
        theme.readFonts();
        theme.readBehavior();
        theme.readAccent();
    }

    private void readSurfaces() {
        color("Window", BACKGROUND, ThemeKeys.DEFAULTS_BACKGROUND_COLOR);
        color("Window", FOREGROUND, ThemeKeys.DEFAULTS_TEXT_COLOR);
        color("Window", "ForegroundInactive", ThemeKeys.DEFAULTS_MUTED_COLOR, ThemeKeys.SEPARATOR_LINE_COLOR);
        color("View", BACKGROUND, ThemeKeys.DEFAULTS_SURFACE_COLOR, ThemeKeys.INPUT_BACKGROUND_COLOR);
        color("View", BACKGROUND, ThemeKeys.LIST_BACKGROUND_COLOR, ThemeKeys.POPOVER_BACKGROUND_COLOR);
        color("View", "BackgroundAlternate", ThemeKeys.LIST_ALTERNATE_ROW_BACKGROUND);
        color("View", FOREGROUND, ThemeKeys.INPUT_FONT_COLOR, ThemeKeys.POPOVER_FONT_COLOR);
        color("View", FOREGROUND, ThemeKeys.LIST_ITEM_FONT_COLOR);
        color("View", "ForegroundInactive", ThemeKeys.DEFAULTS_DISABLED_TEXT_COLOR, ThemeKeys.INPUT_PLACEHOLDER_COLOR);
        color("View", "ForegroundLink", ThemeKeys.DEFAULTS_LINK_COLOR, ThemeKeys.LINK_FONT_COLOR);
        color("View", "ForegroundVisited", ThemeKeys.LINK_VISITED_TEXT_COLOR);
        color("Button", BACKGROUND, ThemeKeys.BUTTON_BACKGROUND_COLOR);
        color("Button", FOREGROUND, ThemeKeys.BUTTON_FONT_COLOR);
        color("Tooltip", BACKGROUND, ThemeKeys.TOOLTIP_BACKGROUND_COLOR);
        color("Tooltip", FOREGROUND, ThemeKeys.TOOLTIP_FONT_COLOR);
        color("Complementary", BACKGROUND, ThemeKeys.SIDEBAR_BACKGROUND_COLOR);
        color("Complementary", FOREGROUND, ThemeKeys.SIDEBAR_FONT_COLOR);
        color("Header", BACKGROUND, ThemeKeys.LIST_HEADER_BACKGROUND);
        color("Header", FOREGROUND, ThemeKeys.LIST_HEADER_FONT_COLOR);
        color("WM", "activeBackground", ThemeKeys.WINDOW_TITLE_BAR_BACKGROUND);
        color("WM", "activeForeground", ThemeKeys.WINDOW_TITLE_BAR_FONT_COLOR);
        color("WM", "inactiveBackground", ThemeKeys.WINDOW_INACTIVE_TITLE_BAR_BACKGROUND);
        color("WM", "inactiveForeground", ThemeKeys.WINDOW_INACTIVE_TITLE_BAR_TEXT_COLOR);
    }

    private void readStatusColors() {
        color("View", "ForegroundNegative", ThemeKeys.DEFAULTS_DANGER_COLOR);
        color("View", "ForegroundNeutral", ThemeKeys.DEFAULTS_WARNING_COLOR);
        color("View", "ForegroundPositive", ThemeKeys.DEFAULTS_SUCCESS_COLOR);
        color("View", "ForegroundActive", ThemeKeys.DEFAULTS_INFO_COLOR);
        color("Window", FOREGROUND, ThemeKeys.DEFAULTS_DANGER_TEXT_COLOR, ThemeKeys.DEFAULTS_WARNING_TEXT_COLOR);
        color("Window", FOREGROUND, ThemeKeys.DEFAULTS_SUCCESS_TEXT_COLOR, ThemeKeys.DEFAULTS_INFO_TEXT_COLOR);
    }

    private void readAccent() {
        Setting own = kde.get("General", "AccentColor");
        Rgba accent = Colors.qt(own);
        // Plasma stores "the scheme's own accent" as a transparent one.
        if (accent == null || accent.alpha() == 0) {
            own = kde.color("View", "DecorationFocus");
            accent = Colors.qt(own);
        }
        findings.color(accent, own, ThemeKeys.DEFAULTS_ACCENT_COLOR, ThemeKeys.DEFAULTS_FOCUS_RING_COLOR);
        findings.color(accent, own, ThemeKeys.INPUT_CARET_COLOR);
        color("Selection", BACKGROUND, ThemeKeys.DEFAULTS_SELECTION_BACKGROUND);

        Rgba selection = Colors.qt(kde.color("Selection", BACKGROUND));
        Rgba published = Colors.portal(sources.appearance("accent-color"));
        textOn(published != null ? published : accent, selection, ThemeKeys.DEFAULTS_ACCENT_TEXT_COLOR);
        textOn(published, selection, ThemeKeys.DEFAULTS_SELECTION_TEXT_COLOR);
    }

    /** The scheme's selected text was chosen for the scheme's selection; on another fill it stays only if legible. */
    private void textOn(@Nullable Rgba fill, @Nullable Rgba selection, ThemeKey<Rgba> key) {
        Setting setting = kde.color("Selection", FOREGROUND);
        Rgba text = Colors.qt(setting);
        boolean asDesigned = fill == null || (selection != null && fill.argb() == selection.argb());
        if (text != null && (asDesigned || (fill != null && text.contrastWith(fill) >= LEAST_CONTRAST))) {
            findings.set(key, text, setting);
        }
    }

    private void readFonts() {
        font(FontKeys.TEXT, kde.get("General", "font"));
        font(FontKeys.MONO, kde.get("General", "fixed"));
        font(FontKeys.MENU, kde.get("General", "menuFont"));
        font(FontKeys.TOOLBAR, kde.get("General", "toolBarFont"));
        font(FontKeys.TITLE, kde.get("WM", "activeFont"));
    }

    private void readBehavior() {
        String scheme = kde.get("General", "ColorScheme").text();
        findings.builder.name(scheme == null ? "KDE" : scheme);
        double speed = kde.get("KDE", "AnimationDurationFactor").number();
        if (!Double.isNaN(speed)) {
            findings.reduceMotion(speed == 0);
        }
        Setting icons = kde.get("Icons", "Theme");
        String iconTheme = icons.text();
        if (iconTheme != null) {
            findings.set(ThemeKeys.DEFAULTS_ICON_THEME, iconTheme, icons);
            IconSizes.read(iconTheme, sources.session, findings);
        }
    }

    @SafeVarargs
    private void color(String set, String key, ThemeKey<Rgba>... targets) {
        Setting setting = kde.color(set, key);
        Rgba color = Colors.qt(setting);
        for (ThemeKey<Rgba> target : targets) {
            findings.set(target, color, setting);
        }
    }

    private void font(FontKeys keys, Setting setting) {
        findings.font(keys, QtFonts.parse(setting), setting);
    }
}
