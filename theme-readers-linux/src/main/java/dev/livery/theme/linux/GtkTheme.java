package dev.livery.theme.linux;

import dev.livery.theme.ThemeKeys;
import dev.livery.theme.linux.font.PangoFonts;
import dev.livery.theme.linux.store.Setting;

/** Maps the settings of GTK's desktops to theme keys. */
final class GtkTheme {
    private GtkTheme() {}

    static void read(Sources sources, Findings findings) {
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

    private static void font(FontKeys keys, Setting setting, Findings findings) {
        findings.font(keys, PangoFonts.parse(setting), setting);
    }
}
