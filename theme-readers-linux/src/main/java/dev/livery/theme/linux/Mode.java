package dev.livery.theme.linux;

import dev.livery.theme.ColorMode;
import dev.livery.theme.Rgba;
import dev.livery.theme.linux.store.Setting;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Light or dark, and the setting that decided it. Colours and stated preferences count before any name does. */
record Mode(ColorMode value, String origin) {
    private static final int MIDDLE_LUMA = 128;
    private static final String PREFER_DARK = "gtk-application-prefer-dark-theme";

    /** Returns null if nothing tells. */
    static @Nullable Mode of(Sources sources) {
        return sources.desktop == Desktop.KDE ? ofKde(sources) : ofGtk(sources);
    }

    private static @Nullable Mode ofKde(Sources sources) {
        Mode mode = byColor(sources.kde().color("Window", "BackgroundNormal"));
        if (mode == null) {
            mode = byPortal(sources.appearance("color-scheme"));
        }
        return mode != null ? mode : byName(sources.kde().get("General", "ColorScheme"));
    }

    /** Tells whether GTK is asked for dark, which picks a theme's variant but need not give a dark window. */
    static boolean prefersDark(Sources sources) {
        if (endsInDark(sources.session.variable("GTK_THEME"))) {
            return true;
        }
        Setting portal = sources.appearance("color-scheme");
        Mode mode = byPortal(portal);
        if (mode == null && !(sources.desktop == Desktop.GNOME && portal.isSet())) {
            mode = byScheme(sources.gtk().colorScheme());
        }
        if (mode != null) {
            return mode.value == ColorMode.DARK;
        }
        // libadwaita takes no notice of the old key.
        return !(sources.desktop == Desktop.GNOME && isStock(sources.gtk().themeName()))
                && sources.gtk().ini(PREFER_DARK).isTrue();
    }

    private static @Nullable Mode ofGtk(Sources sources) {
        Mode own = byOwnStore(sources);
        Mode painted = own == null ? sources.gtkLook().mode() : null;
        if (painted != null) {
            return painted;
        }
        Setting forced = sources.session.variable("GTK_THEME");
        if (endsInDark(forced)) {
            return decided(true, forced);
        }
        if (own != null) {
            return own;
        }
        Setting portal = sources.appearance("color-scheme");
        Mode mode = byPortal(portal);
        if (mode != null) {
            return mode;
        }
        if (sources.desktop == Desktop.GNOME) {
            // GNOME's switch has two places, "no preference" and "dark", whatever the old theme's name says.
            Setting preference = portal.isSet() ? portal : sources.gtk().colorScheme();
            if (preference.isSet()) {
                mode = byScheme(preference);
                mode = mode != null ? mode : byName(forced);
                return mode != null ? mode : decided(false, preference);
            }
        }
        mode = byScheme(sources.gtk().colorScheme());
        return mode != null ? mode : withNoPreference(sources, forced);
    }

    private static @Nullable Mode withNoPreference(Sources sources, Setting forced) {
        Setting preferDark = sources.gtk().ini(PREFER_DARK);
        if (preferDark.isTrue()) {
            return decided(true, preferDark);
        }
        Setting theme = forced.or(sources.gtk().themeName());
        Mode mode = byName(theme);
        if (mode == null && sources.desktop == Desktop.PLAIN && !preferDark.isSet() && isStock(theme)) {
            mode = byColor(sources.kde().color("Window", "BackgroundNormal"));
        }
        Setting light = preferDark.or(sources.appearance("color-scheme")).or(theme);
        return mode != null || !light.isSet() ? mode : decided(false, light);
    }

    private static boolean endsInDark(Setting forced) {
        return String.valueOf(forced.value()).toLowerCase(Locale.ROOT).endsWith(":dark");
    }

    private static boolean isStock(Setting theme) {
        return !theme.isSet() || "Adwaita".equals(theme.value());
    }

    /** Returns the mode of a desktop that keeps a palette of its own, where GTK's colours do not count. */
    static @Nullable Mode byOwnStore(Sources sources) {
        if (sources.desktop == Desktop.COSMIC) {
            Setting setting = sources.cosmic().isDark();
            Boolean dark = setting.flag();
            return dark == null ? null : decided(dark, setting);
        }
        boolean qt = sources.desktop == Desktop.LXQT || sources.desktop.isBare();
        Setting window = qt ? sources.qtPalette().get(QtPalette.Role.WINDOW) : Setting.UNSET;
        return byColor(Colors.qtOrName(window), window);
    }

    private static @Nullable Mode byColor(Setting background) {
        return byColor(Colors.qt(background), background);
    }

    private static @Nullable Mode byColor(@Nullable Rgba color, Setting background) {
        return color == null
                ? null
                : decided(
                        299 * color.red() + 587 * color.green() + 114 * color.blue() < 1000 * MIDDLE_LUMA, background);
    }

    private static @Nullable Mode byPortal(Setting scheme) {
        double number = scheme.number();
        return number == 1 || number == 2 ? decided(number == 1, scheme) : null;
    }

    private static @Nullable Mode byScheme(Setting scheme) {
        boolean dark = "prefer-dark".equals(scheme.value());
        return dark || "prefer-light".equals(scheme.value()) ? decided(dark, scheme) : null;
    }

    private static @Nullable Mode byName(Setting theme) {
        String name = theme.text();
        return name != null && isDarkName(name) ? decided(true, theme) : null;
    }

    /** Only "dark" as a word counts: BreezeDark and Mint-Y-Dark-Aqua, but neither Darkroom nor Arc-Darker. */
    static boolean isDarkName(String name) {
        for (int at = 0; at < name.length(); at++) {
            if (name.regionMatches(true, at, "dark", 0, 4) && isBoundary(name, at) && isBoundary(name, at + 4)) {
                return true;
            }
        }
        return name.equals("HighContrastInverse");
    }

    private static boolean isBoundary(String name, int at) {
        if (at == 0 || at == name.length()) {
            return true;
        }
        char before = name.charAt(at - 1);
        char after = name.charAt(at);
        return !Character.isLetter(before)
                || !Character.isLetter(after)
                || (Character.isLowerCase(before) && Character.isUpperCase(after));
    }

    private static Mode decided(boolean dark, Setting setting) {
        return new Mode(dark ? ColorMode.DARK : ColorMode.LIGHT, setting.origin());
    }
}
