package dev.livery.theme.linux;

import dev.livery.theme.linux.store.KConfig;
import dev.livery.theme.linux.store.Setting;

/** Reads how large the desktop makes text. */
final class Scale {
    static final String KDE_FONT_FILE = "kcmfontsrc";

    private static final double XFT_UNITS_PER_DOT = 1024;
    private static final double MIN_DPI = 24;
    private static final double MAX_DPI = 960;

    private final Sources sources;
    private final Findings findings;
    private boolean hasDpi;

    private Scale(Sources sources, Findings findings) {
        this.sources = sources;
        this.findings = findings;
    }

    static void read(Sources sources, Findings findings) {
        new Scale(sources, findings).read();
    }

    private void read() {
        Desktop desktop = sources.desktop;
        // GNOME and Cinnamon fold their text scale into Xft.dpi, which would count it twice.
        boolean folded = desktop == Desktop.GNOME || desktop == Desktop.CINNAMON;
        if (desktop == Desktop.KDE) {
            dpi(sources.kde().get("General", "forceFontDPI"), 1);
            dpi(
                    KConfig.read(KConfig.cascade(KDE_FONT_FILE, sources.session), sources.session)
                            .get("General", "forceFontDPI"),
                    1);
        } else {
            GtkSettings gtk = sources.gtk();
            textScale(gtk.textScale());
            if (desktop == Desktop.MATE) {
                dpi(gtk.gsettings.stored("org.mate.font-rendering", "dpi"), 1);
            } else if (desktop == Desktop.XFCE) {
                dpi(gtk.xfconf("/Xft/DPI"), 1);
            }
            if (!folded) {
                dpi(gtk.ini("gtk-xft-dpi"), XFT_UNITS_PER_DOT);
            }
        }
        if (!hasDpi && !folded) {
            dpi(XResources.dpi(sources.session), 1);
        }
    }

    /** Takes the first resolution that is given. Desktops write 0 or -1 for none. */
    private void dpi(Setting setting, double unitsPerDot) {
        double dpi = setting.number() / unitsPerDot;
        if (dpi > 0 && (dpi < MIN_DPI || dpi > MAX_DPI)) {
            setting.reject("a resolution of 24 to 960 dpi");
        } else if (dpi > 0 && !hasDpi) {
            findings.builder.dpi(dpi);
            hasDpi = true;
        }
    }

    private void textScale(Setting setting) {
        double scale = setting.number();
        if (scale >= 0.25 && scale <= 8) {
            findings.builder.textScale(scale);
        } else if (!Double.isNaN(scale)) {
            setting.reject("a factor from 0.25 to 8");
        }
    }
}
