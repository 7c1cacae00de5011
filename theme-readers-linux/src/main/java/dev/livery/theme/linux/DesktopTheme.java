package dev.livery.theme.linux;

import dev.livery.theme.ColorMode;
import dev.livery.theme.linux.store.Setting;
import dev.livery.theme.spi.DesktopSettings;

/** Puts a theme together from the desktop's own settings and, over them, the portal's. */
final class DesktopTheme {
    private DesktopTheme() {}

    static DesktopSettings read(Sources sources) {
        sources.askServices();
        Desktop desktop = sources.desktop;
        Findings findings = new Findings();
        if (desktop == Desktop.KDE) {
            KdeTheme.read(sources, findings);
        } else {
            GtkTheme.read(sources, findings);
        }
        Mode mode = Mode.of(sources);
        if (desktop == Desktop.LXQT) {
            LxqtTheme.read(sources.lxqt(), sources.qtPalette(), findings);
        } else if (desktop == Desktop.COSMIC) {
            CosmicTheme.read(sources.cosmic(), mode == null ? ColorMode.LIGHT : mode.value(), findings);
        } else if (desktop.isBare() && sources.qtConfigTool().exists()) {
            sources.qtConfigTool().fillIn(findings);
            QtPalette palette = sources.qtPalette();
            palette.addTo(findings);
            if (sources.qtConfigTool().usesFusion()) {
                Fusion.shade(palette, findings);
            }
        }
        readAppearance(sources, findings);
        Scale.read(sources, findings);
        if (mode != null) {
            findings.builder.mode(mode.value(), mode.origin());
        } else if (desktop == Desktop.UNKNOWN && findings.isEmpty()) {
            return DesktopSettings.builder().build();
        }
        return findings.builder.preset(preset(sources)).source(desktop.source).build();
    }

    private static String preset(Sources sources) {
        boolean breeze = sources.desktop == Desktop.KDE
                || (sources.desktop == Desktop.LXQT && LxqtTheme.usesBreeze(sources.lxqt()));
        if (breeze) {
            return sources.session.env("KDE_SESSION_VERSION").equals("5") ? "kde-breeze.plasma5" : "kde-breeze.plasma6";
        }
        // Qt's own style, Fusion, draws frames.
        boolean fusion = sources.desktop == Desktop.LXQT
                || sources.qtPalette().get(QtPalette.Role.WINDOW).isSet();
        return fusion ? "adwaita.framed" : GtkTheme.preset(sources);
    }

    private static void readAppearance(Sources sources, Findings findings) {
        if (!portalRepeatsAccent(sources)) {
            Setting accent = sources.appearance("accent-color");
            findings.accent(Colors.portal(accent), accent);
        }
        if (sources.appearance("contrast").number() == 1) {
            findings.highContrast();
        }
        double motion = sources.appearance("reduced-motion").number();
        if (!Double.isNaN(motion)) {
            findings.reduceMotion(motion == 1);
        }
    }

    /** {@link KdeTheme} weighs the portal's accent itself, and COSMIC's files have one for each mode. */
    private static boolean portalRepeatsAccent(Sources sources) {
        return sources.desktop == Desktop.KDE
                || (sources.desktop == Desktop.COSMIC && CosmicTheme.hasAccent(sources.cosmic()));
    }
}
