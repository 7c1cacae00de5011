package dev.livery.theme.gtk.internal;

import dev.livery.theme.ColorMode;
import dev.livery.theme.Origin;
import dev.livery.theme.ResolvedTheme;
import dev.livery.theme.Rgba;
import dev.livery.theme.ThemeKey;
import dev.livery.theme.ThemeKeys;
import org.jspecify.annotations.Nullable;

/** The GTK 4 theme that the desktop gives its programs, such as Yaru. No imitation of it is as good, so it stays on. */
final class DesktopLook {
    static final String NAME = "gtk-theme-name";
    static final String PREFER_DARK = "gtk-application-prefer-dark-theme";

    /** It beats both settings, and may end in a variant, as in {@code Yaru:dark}. */
    static final String FORCED = System.getenv().getOrDefault("GTK_THEME", "");

    private static final String LIGHT_SHEET = "gtk.css";
    private static final String DARK_SHEET = "gtk-dark.css";
    private static final String GTK3_ADWAITA = "GTK's built-in Adwaita";
    private static final int MAX_CHANNEL_DIFFERENCE = 3;

    /** The name that the desktop's theme had when GTK read settings.ini. */
    private static @Nullable String firstName;

    private final Overrides settings;
    private final UserSheet userSheet;

    DesktopLook(Overrides settings, UserSheet userSheet) {
        this.settings = settings;
        this.userSheet = userSheet;
    }

    /** Returns whether the desktop stated a value, and did not leave it to a preset. */
    static boolean isStated(ResolvedTheme theme, ThemeKey<?> key) {
        return theme.explain(key).getFirst().type() == Origin.Type.DESKTOP;
    }

    /** Returns the GTK theme that should give {@code theme} its look, if there is one. GTK's built-in one is not. */
    @Nullable
    String nameFor(ResolvedTheme theme) {
        if (!asksForNothingMore(theme)) {
            return null;
        }
        String name = FORCED.isEmpty() ? chosenName(theme) : FORCED.replaceFirst(":[^:]*$", "");
        // Livery's Breeze is nearer to Qt's than Plasma's port to GTK is, and it follows a fractional scale.
        if (FORCED.isEmpty() && hasOwnPalette(theme) && name.startsWith("Breeze") && !userSheet.isTheme()) {
            return null;
        }
        return ThemeFiles.has(name, LIGHT_SHEET) || userSheet.isTheme() ? name : null;
    }

    /** Returns whether libadwaita has the desktop's look unaided. It ignores a GTK theme, unless GTK_THEME names it. */
    boolean reachesAdwaita(ResolvedTheme theme) {
        if (!FORCED.isEmpty() && nameFor(theme) != null) {
            return true;
        }
        Origin window = windowOrigin(theme);
        boolean isStock = window.detail().startsWith(window.type() == Origin.Type.PRESET ? "adwaita" : GTK3_ADWAITA);
        return asksForNothingMore(theme) && (isStock || userSheet.isTheme() || userSheet.colorsAdwaita());
    }

    /**
     * Lets GTK load a theme, and returns whether that is how {@code theme} should look. Livery's sheets must be empty.
     *
     * @param mayChooseVariant whether GTK may be told to take the theme's light or dark sheet
     */
    boolean tryOn(String name, ResolvedTheme theme, boolean mayChooseVariant) {
        boolean mayChoose = FORCED.isEmpty();
        settings.set(NAME, mayChoose && !name.equals(settings.textBeneath(NAME)) ? name : null);
        settings.set(PREFER_DARK, null);
        if (mayChoose && mayChooseVariant) {
            boolean hasDark = ThemeFiles.has(name, DARK_SHEET);
            // Asked for a dark sheet that a theme lacks, GTK takes its own.
            if ((settings.isOn(PREFER_DARK) && !hasDark && !userSheet.isTheme()) || !showsMode(theme)) {
                settings.set(PREFER_DARK, hasDark && theme.mode() == ColorMode.DARK);
            }
        }
        return showsMode(theme) && (!hasOwnPalette(theme) || showsPalette(theme));
    }

    /** Without XSETTINGS or the portal, GTK knows only what settings.ini said when it started. */
    private String chosenName(ResolvedTheme theme) {
        if (firstName == null) {
            firstName = theme.name();
        }
        String known = settings.textBeneath(NAME);
        boolean isCurrent = theme.name().equals(firstName) && ThemeFiles.has(known, LIGHT_SHEET);
        return isCurrent || hasOwnPalette(theme) || settings.isGivenByDesktop(NAME, "") ? known : theme.name();
    }

    private static boolean asksForNothingMore(ResolvedTheme theme) {
        return theme.isDesktopTheme()
                && !theme.accessibility().highContrast()
                && !theme.accessibility().reduceTransparency();
    }

    /** True on Plasma, LXQt and COSMIC, whose colours a GTK theme may or may not have been given. */
    private static boolean hasOwnPalette(ResolvedTheme theme) {
        Origin window = windowOrigin(theme);
        return window.type() == Origin.Type.DESKTOP && !window.detail().contains(".css");
    }

    private static Origin windowOrigin(ResolvedTheme theme) {
        return theme.explain(ThemeKeys.DEFAULTS_BACKGROUND_COLOR).getFirst();
    }

    private static boolean showsMode(ResolvedTheme theme) {
        try (Probe probe = new Probe()) {
            return probe.mode() == theme.mode();
        }
    }

    private static boolean showsPalette(ResolvedTheme theme) {
        try (Probe probe = new Probe()) {
            Rgba selection = probe.named("theme_selected_bg_color");
            return isNear(probe.named("theme_bg_color"), theme.defaults().backgroundColor())
                    && (isNear(selection, theme.defaults().selectionBackground())
                            || isNear(selection, theme.defaults().accentColor()));
        }
    }

    private static boolean isNear(@Nullable Rgba one, Rgba other) {
        return one != null
                && Math.abs(one.red() - other.red()) <= MAX_CHANNEL_DIFFERENCE
                && Math.abs(one.green() - other.green()) <= MAX_CHANNEL_DIFFERENCE
                && Math.abs(one.blue() - other.blue()) <= MAX_CHANNEL_DIFFERENCE;
    }
}
