package dev.livery.theme.linux;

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
        if (desktop == Desktop.LXQT) {
            LxqtTheme.read(sources.lxqt(), findings);
        }
        readAppearance(sources, findings);
        Scale.read(sources, findings);
        Mode mode = Mode.of(sources);
        if (mode != null) {
            findings.builder.mode(mode.value(), mode.origin());
        } else if (desktop == Desktop.UNKNOWN && findings.isEmpty()) {
            return DesktopSettings.builder().build();
        }
        return findings.builder
                .preset(desktop == Desktop.KDE ? "kde-breeze" : "adwaita")
                .source(desktop.source)
                .build();
    }

    private static void readAppearance(Sources sources, Findings findings) {
        Setting accent = sources.appearance("accent-color");
        findings.accent(Colors.portal(accent), accent);
        if (sources.appearance("contrast").number() == 1) {
            findings.highContrast();
        }
        double motion = sources.appearance("reduced-motion").number();
        if (!Double.isNaN(motion)) {
            findings.reduceMotion(motion == 1);
        }
    }
}
