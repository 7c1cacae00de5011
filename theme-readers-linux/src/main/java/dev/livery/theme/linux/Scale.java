package dev.livery.theme.linux;

import dev.livery.theme.internal.x11.XServer;
import dev.livery.theme.linux.store.Entries;
import dev.livery.theme.linux.store.KConfig;
import dev.livery.theme.linux.store.Session;
import dev.livery.theme.linux.store.Setting;
import java.io.IOException;
import java.net.SocketException;
import java.util.Map;

/** Reads how large the desktop makes text, and how much of that is the screen's scale. */
final class Scale {
    static final String KDE_FONT_FILE = "kcmfonts";

    private static final long TIMEOUT_MILLIS = 100;
    private static final double XFT_UNITS_PER_DOT = 1024;
    private static final double BASE_DPI = 96;
    private static final double MIN_DPI = 24;
    private static final double MAX_DPI = 960;

    private final Sources sources;
    private final Session session;
    private final Findings findings;
    private final boolean onWayland;
    private boolean hasDpi;

    private Scale(Sources sources, Findings findings) {
        this.sources = sources;
        this.session = sources.session;
        this.findings = findings;
        onWayland = !session.env("WAYLAND_DISPLAY").isEmpty()
                || session.env("XDG_SESSION_TYPE").equals("wayland");
    }

    static void read(Sources sources, Findings findings) {
        Scale scale = new Scale(sources, findings);
        if (sources.desktop == Desktop.KDE) {
            scale.readKde();
        } else {
            scale.readGtk();
        }
    }

    private void readKde() {
        Entries fonts = KConfig.read(KConfig.cascade(KDE_FONT_FILE, session), session);
        if (onWayland) {
            // Plasma 6 has dropped this setting. The ones for X11 stay in the files, and must not count here.
            if (session.env("KDE_SESSION_VERSION").compareTo("6") < 0) {
                dpi(fonts.get("General", "forceFontDPIWayland"), 1);
            }
            return;
        }
        dpi(sources.kde().get("General", "forceFontDPI"), 1);
        dpi(fonts.get("General", "forceFontDPI"), 1);
        if (!hasDpi) {
            askXServer();
        }
        Setting setting = sources.kde().get("KScreen", "ScaleFactor");
        double scale = setting.number();
        if (scale >= 1 && scale <= MAX_DPI / BASE_DPI) {
            if (!hasDpi) {
                findings.builder.dpi(BASE_DPI * scale);
            }
            findings.builder.screenScale(scale);
        } else if (!Double.isNaN(scale)) {
            setting.reject("a factor from 1 to 10");
        }
    }

    private void readGtk() {
        Desktop desktop = sources.desktop;
        GtkSettings gtk = sources.gtk();
        textScale(gtk.textScale());
        // GNOME and Cinnamon fold their text scale into Xft.dpi, which would count it twice.
        if (desktop == Desktop.GNOME || desktop == Desktop.CINNAMON) {
            return;
        }
        if (desktop == Desktop.MATE) {
            dpi(gtk.gsettings.stored("org.mate.font-rendering", "dpi"), 1);
        } else if (desktop == Desktop.XFCE) {
            dpi(gtk.xfconf("/Xft/DPI"), 1);
        }
        if (!hasDpi) {
            askXServer();
        }
        dpi(gtk.ini("gtk-xft-dpi"), XFT_UNITS_PER_DOT);
    }

    /** Takes {@code Xft.dpi}, which is how people scale the screen under a plain window manager. */
    private void askXServer() {
        // Under Wayland the question could start Xwayland, whose answer holds for X11 programs only.
        if (onWayland || session.env("DISPLAY").isEmpty()) {
            return;
        }
        Map<String, String> environment = Map.of(
                "DISPLAY",
                session.env("DISPLAY"),
                "XAUTHORITY",
                session.env("XAUTHORITY"),
                "HOME",
                session.env("HOME"));
        try (XServer server = XServer.connect(environment, session.timeout(TIMEOUT_MILLIS))) {
            double dpi = server.scale(session.timeout(TIMEOUT_MILLIS)).dpi();
            if (dpi > 0) {
                dpi(new Setting(dpi, "the X server's Xft.dpi", session), 1);
                findings.builder.screenScale(Math.max(1, dpi / BASE_DPI));
            }
        } catch (SocketException noServer) {
            // A DISPLAY that is left over from an earlier session, as in tmux, is no fault.
        } catch (IOException e) {
            session.report("Xft.dpi of the display " + session.env("DISPLAY") + " is unknown: " + e.getMessage());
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
