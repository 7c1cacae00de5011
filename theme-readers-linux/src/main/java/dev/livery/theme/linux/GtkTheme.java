package dev.livery.theme.linux;

import dev.livery.theme.ColorMode;
import dev.livery.theme.ThemeKeys;
import dev.livery.theme.linux.css.SheetColor;
import dev.livery.theme.linux.font.PangoFonts;
import dev.livery.theme.linux.store.Setting;
import org.jspecify.annotations.Nullable;

/** Maps the settings of GTK's desktops to theme keys. */
final class GtkTheme {
    private GtkTheme() {}

    static void read(Sources sources, Findings findings) {
        readSettings(sources, findings);
        if (Mode.byOwnStore(sources) == null) {
            readLook(sources, findings);
        }
    }

    /** Reads all but the GTK theme and the user's sheets. */
    static void readSettings(Sources sources, Findings findings) {
        GtkSettings gtk = sources.gtk();
        font(FontKeys.TEXT, gtk.font(), findings);
        font(FontKeys.MONO, gtk.monoFont(), findings);
        font(FontKeys.TITLE, gtk.titleFont(), findings);

        Setting icons = gtk.iconTheme();
        findings.set(ThemeKeys.DEFAULTS_ICON_THEME, icons.text(), icons);
        Setting overlay = gtk.overlayScrolling();
        findings.set(ThemeKeys.SCROLLBAR_OVERLAY_MODE, overlay.flag(), overlay);
        if (Colors.portal(sources.appearance("accent-color")) == null) {
            Setting accent = gtk.accentName();
            findings.accent(Colors.gnome(accent), accent);
        }

        Boolean animations = gtk.animations().flag();
        if (animations != null) {
            findings.reduceMotion(!animations);
        }
        String theme = sources.session.variable("GTK_THEME").or(gtk.themeName()).text();
        if (gtk.highContrast().isTrue() || (theme != null && theme.startsWith("HighContrast"))) {
            findings.highContrast();
        }
    }

    /** Reads the colours and sizes of the GTK theme and the user's sheets. */
    static void readLook(Sources sources, Findings findings) {
        GtkLook look = sources.gtkLook();
        GtkPalette palette = look.palette;
        if (palette == null) {
            return;
        }
        readColors(palette, null, sources, findings);
        Mode mode = Mode.of(sources);
        ColorMode active = mode == null ? ColorMode.LIGHT : mode.value();
        GtkPalette other = look.other(active);
        if (other != null) {
            readColors(other, active == ColorMode.DARK ? ColorMode.LIGHT : ColorMode.DARK, sources, findings);
        }
        palette.styles.checkUserColors();

        String name = look.name();
        if (name != null) {
            findings.builder.name(name);
        }
        if (palette.keepsThemesShapes()) {
            new GtkSizes(palette.styles).read(findings.builder);
        }
    }

    /** Returns the preset whose shapes are nearest: GTK 3's framed controls, or libadwaita's flat ones. */
    static String preset(Sources sources) {
        GtkLook look = Mode.byOwnStore(sources) == null ? sources.gtkLook() : null;
        GtkPalette palette = look == null || look.name() == null ? null : look.palette;
        boolean framed = palette != null
                && palette.keepsThemesShapes()
                && (palette.libadwaita("window_bg_color") == null || new GtkSizes(palette.styles).hasFramedButtons());
        return framed ? "adwaita.framed" : "adwaita";
    }

    private static void readColors(GtkPalette palette, @Nullable ColorMode mode, Sources sources, Findings findings) {
        GtkColors colors = new GtkColors(palette, mode, findings.builder);
        colors.readSurfaces();
        SheetColor accent = colors.accent();
        if (accent == null || Colors.portal(sources.appearance("accent-color")) != null) {
            return;
        }
        // An accent chosen in GNOME's settings is the one that its portal would publish.
        if (accent.isUsers()
                || sources.desktop != Desktop.GNOME
                || !sources.gtk().isStored("accent-color")) {
            colors.readAccent(accent);
        }
    }

    private static void font(FontKeys keys, Setting setting, Findings findings) {
        findings.font(keys, PangoFonts.parse(setting), setting);
    }
}
