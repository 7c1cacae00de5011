package dev.livery.theme.linux;

import dev.livery.base.Text;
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
    private static final double MIN_CONTRAST = 3;
    private static final String FALLBACK_ICONS = "breeze";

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
        theme.readIcons();
        theme.readAccent();
    }

    private void readSurfaces() {
        color("Window", BACKGROUND, ThemeKeys.DEFAULTS_BACKGROUND_COLOR);
        color("Window", FOREGROUND, ThemeKeys.DEFAULTS_TEXT_COLOR);
        color("Window", "ForegroundInactive", ThemeKeys.DEFAULTS_MUTED_COLOR);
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
        color("Window", BACKGROUND, ThemeKeys.SIDEBAR_BACKGROUND_COLOR);
        color("Window", FOREGROUND, ThemeKeys.SIDEBAR_FONT_COLOR);
        color("Header", BACKGROUND, ThemeKeys.LIST_HEADER_BACKGROUND);
        color("Header", FOREGROUND, ThemeKeys.LIST_HEADER_FONT_COLOR);
        color("WM", "activeBackground", ThemeKeys.WINDOW_TITLE_BAR_BACKGROUND);
        color("WM", "activeForeground", ThemeKeys.WINDOW_TITLE_BAR_FONT_COLOR);
        color("WM", "inactiveBackground", ThemeKeys.WINDOW_INACTIVE_TITLE_BAR_BACKGROUND);
        color("WM", "inactiveForeground", ThemeKeys.WINDOW_INACTIVE_TITLE_BAR_TEXT_COLOR);
    }

    private void readStatusColors() {
        status("ForegroundNegative", ThemeKeys.DEFAULTS_DANGER_COLOR, ThemeKeys.DEFAULTS_DANGER_TEXT_COLOR);
        status("ForegroundNeutral", ThemeKeys.DEFAULTS_WARNING_COLOR, ThemeKeys.DEFAULTS_WARNING_TEXT_COLOR);
        status("ForegroundPositive", ThemeKeys.DEFAULTS_SUCCESS_COLOR, ThemeKeys.DEFAULTS_SUCCESS_TEXT_COLOR);
        status("ForegroundActive", ThemeKeys.DEFAULTS_INFO_COLOR, ThemeKeys.DEFAULTS_INFO_TEXT_COLOR);
    }

    /** KDE writes in these colours and has no text for them as fills, so one of the window's two colours serves. */
    private void status(String name, ThemeKey<Rgba> fillKey, ThemeKey<Rgba> textKey) {
        color("View", name, fillKey);
        Rgba fill = Colors.qt(kde.color("View", name));
        Rgba text = Colors.qt(kde.color("Window", FOREGROUND));
        Rgba window = Colors.qt(kde.color("Window", BACKGROUND));
        boolean inverted = fill != null
                && text != null
                && window != null
                && text.contrastWith(fill) < Math.min(MIN_CONTRAST, window.contrastWith(fill));
        color("Window", inverted ? BACKGROUND : FOREGROUND, textKey);
    }

    /**
     * KDE's portal publishes the selection colour as the accent, and with a custom accent that is a paler mix of it. So
     * the portal counts only where it says something else, and the user has chosen no accent.
     */
    private void readAccent() {
        Setting selection = kde.color("Selection", BACKGROUND);
        Rgba designed = Colors.qt(selection);
        Setting portal = sources.appearance("accent-color");
        Rgba published = Colors.portal(portal);

        Setting source = kde.get("General", "AccentColor");
        Rgba accent = Colors.qt(source);
        // Plasma stores "the scheme's own accent" as a transparent one.
        if (accent == null || accent.alpha() == 0) {
            source = kde.color("View", "DecorationFocus");
            accent = Colors.qt(source);
            if (published != null && (accent == null || !isSame(published, designed))) {
                source = portal;
                accent = published;
                selection = portal;
            }
        }
        findings.color(accent, source, ThemeKeys.DEFAULTS_ACCENT_COLOR, ThemeKeys.DEFAULTS_FOCUS_RING_COLOR);
        findings.color(accent, source, ThemeKeys.INPUT_CARET_COLOR);
        textOn(accent, designed, ThemeKeys.DEFAULTS_ACCENT_TEXT_COLOR);

        boolean fromPortal = designed == null || selection.equals(portal);
        Rgba fill = fromPortal ? published : designed;
        findings.color(fill, fromPortal ? portal : selection, ThemeKeys.DEFAULTS_SELECTION_BACKGROUND);
        textOn(fill, designed, ThemeKeys.DEFAULTS_SELECTION_TEXT_COLOR);
    }

    private static boolean isSame(Rgba color, @Nullable Rgba other) {
        return other != null && color.argb() == other.argb();
    }

    /** The scheme's selected text was chosen for the scheme's selection; on another fill it stays only if legible. */
    private void textOn(@Nullable Rgba fill, @Nullable Rgba selection, ThemeKey<Rgba> key) {
        Setting setting = kde.color("Selection", FOREGROUND);
        Rgba text = Colors.qt(setting);
        boolean asDesigned = fill == null || isSame(fill, selection);
        if (text != null && (asDesigned || (fill != null && text.contrastWith(fill) >= MIN_CONTRAST))) {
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
    }

    private void readIcons() {
        Setting setting = kde.get("Icons", "Theme");
        String name = setting.text();
        if (name == null) {
            return;
        }
        if (!IconSizes.read(name, sources.session, findings)
                && IconSizes.read(FALLBACK_ICONS, sources.session, findings)) {
            sources.session.report(setting.origin() + ": the icon theme " + Text.excerpt(name)
                    + " is not installed; Breeze stands in");
            name = FALLBACK_ICONS;
        }
        findings.set(ThemeKeys.DEFAULTS_ICON_THEME, name, setting);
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
