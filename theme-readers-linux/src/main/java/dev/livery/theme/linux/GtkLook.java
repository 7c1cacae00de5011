package dev.livery.theme.linux;

import dev.livery.base.Text;
import dev.livery.theme.ColorMode;
import dev.livery.theme.linux.css.Styles;
import dev.livery.theme.linux.css.ThemeFiles;
import dev.livery.theme.linux.store.Session;
import dev.livery.theme.linux.store.Setting;
import java.io.File;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The theme that GTK would load on this desktop, with the user's own sheets over it. */
final class GtkLook {
    private static final List<String> STOCK = List.of("Adwaita", "Adwaita-dark", "Default");

    private final Session session;
    private final File userGtk3;
    private final File userGtk4;
    private final String name;
    private final boolean dark;
    private final @Nullable ThemeFiles files;
    private final boolean missing;
    private final boolean builtIn;
    private final @Nullable File sheet;

    /** The colours in force, or null if there is neither a theme nor a sheet of the user's. */
    final @Nullable GtkPalette palette;

    GtkLook(Sources sources) {
        session = sources.session;
        userGtk3 = session.userConfig("gtk-3.0/gtk.css");
        userGtk4 = session.userConfig("gtk-4.0/gtk.css");
        Setting forced = session.variable("GTK_THEME");
        Setting setting = forced.or(sources.gtk().themeName());
        String text = Objects.requireNonNullElse(setting.text(), "Adwaita");
        int colon = forced.isSet() ? text.lastIndexOf(':') : -1;
        name = colon < 0 ? text : text.substring(0, colon);
        boolean preferred = Mode.prefersDark(sources);
        // GTK_THEME names its variant itself, whatever the desktop prefers.
        String variant = colon >= 0 ? text.substring(colon + 1) : preferred && !forced.isSet() ? "dark" : "";

        boolean stock = STOCK.contains(name);
        boolean contrast = name.equals("HighContrast") || name.equals("HighContrastInverse");
        files = stock || contrast ? null : new ThemeFiles(name, session);
        sheet = files == null ? null : files.find(variant);
        missing = files != null && sheet == null;
        // GTK draws its own Adwaita in place of a theme that it cannot find.
        builtIn = contrast || (stock && showsGtk3Adwaita(sources, setting)) || (missing && isGtk3(sources.desktop));
        if (missing && isChosen(sources, setting)) {
            session.report(setting.origin() + ": the GTK theme " + Text.excerpt(name)
                    + " is not installed for GTK 3 or 4, so Adwaita's colours stand in");
        }
        if (builtIn) {
            // GTK 3's HighContrast has no dark variant; the inverse is a theme of its own.
            dark = contrast ? name.endsWith("Inverse") : variant.equals("dark") || Mode.isDarkName(name);
        } else {
            dark = sheet == null ? preferred : variant.equals("dark");
        }
        palette = load(sheet, dark);
    }

    /** Returns the theme's name if its colours are in use. */
    @Nullable
    String name() {
        if (missing) {
            return builtIn ? "Adwaita" : null;
        }
        return builtIn || sheet != null ? name : null;
    }

    /** Returns the mode that the window colour shows, or null if no sheet gives that colour. */
    @Nullable
    Mode mode() {
        return palette == null ? null : palette.mode();
    }

    boolean hasUsersWindowColor() {
        return palette != null && palette.window != null && palette.window.isUsers();
    }

    /** Returns the colours of the other mode, if the same theme and sheets have any. */
    @Nullable
    GtkPalette other(ColorMode active) {
        if (palette == null || dark != (active == ColorMode.DARK) || name.startsWith("HighContrast")) {
            return null;
        }
        File otherSheet = files == null ? null : files.find(dark ? "" : "dark");
        if (!builtIn && Objects.equals(sheet, otherSheet) && !palette.styles.asksForScheme()) {
            return null;
        }
        GtkPalette other = load(otherSheet, !dark);
        Mode mode = other == null ? null : other.mode();
        return mode == null || mode.value() != active ? other : null;
    }

    private @Nullable GtkPalette load(@Nullable File themeSheet, boolean darkScheme) {
        session.consult(userGtk3);
        session.consult(userGtk4);
        if (themeSheet == null && !builtIn && !userGtk3.exists() && !userGtk4.exists()) {
            return null;
        }
        Styles styles = new Styles(session, darkScheme);
        if (themeSheet != null) {
            styles.addTheme(themeSheet);
        } else if (builtIn) {
            styles.addBuiltInTheme(name.startsWith("HighContrast"), darkScheme);
        }
        styles.add(userGtk3, Styles.USER_GTK3);
        styles.add(userGtk4, Styles.USER_GTK4);
        return new GtkPalette(styles);
    }

    /** On GNOME, and where nobody chose a theme, "Adwaita" means libadwaita's look, which is the preset. */
    private static boolean showsGtk3Adwaita(Sources sources, Setting setting) {
        return isGtk3(sources.desktop) || (sources.desktop != Desktop.GNOME && isChosen(sources, setting));
    }

    private static boolean isGtk3(Desktop desktop) {
        return desktop == Desktop.XFCE || desktop == Desktop.MATE || desktop == Desktop.CINNAMON;
    }

    private static boolean isChosen(Sources sources, Setting setting) {
        boolean published = setting.isSet() && setting.origin().startsWith("portal ");
        return published
                ? !"Adwaita".equals(setting.value()) || sources.gtk().isStored("gtk-theme")
                : setting.isSet() && !setting.origin().startsWith("the default ");
    }
}
