package dev.livery.contract.scale;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** The ways in which desktops set a scale. What each writes is taken from its settings daemon's source. */
final class Setups {
    /** @param everyday whether the ordinary tests run it */
    record Setup(String name, boolean everyday, Consumer<ScaledDesktop> steps) {
        @Override
        public String toString() {
            return name;
        }
    }

    private static final List<String> EVERYDAY = List.of(
            "i3, Xft.dpi, 150%",
            "Plasma 5 on X11, 200%",
            "GNOME on X11, window scale, 200%",
            "GNOME on X11, text scale, 150%",
            "sway, output scale, 150%");

    private final List<Setup> all = new ArrayList<>();

    private Setups() {}

    static List<Setup> all() {
        Setups setups = new Setups();
        for (double scale : new double[] {1.25, 1.5, 2}) {
            setups.addAnyScale(scale);
        }
        setups.addWholeScales();
        return setups.all;
    }

    private void addAnyScale(double scale) {
        double dpi = 96 * scale;
        int whole = (int) scale;
        add("i3, Xft.dpi", scale, d -> d.x11("i3").xrdb(dpi));
        add("i3, xsettingsd", scale, d -> d.x11("i3").xsettings(dpi, whole, dpi / whole));
        add(
                "i3, GDK_SCALE and GDK_DPI_SCALE",
                scale,
                d -> d.x11("i3").env("GDK_SCALE", 2).env("GDK_DPI_SCALE", scale / 2));
        add(
                "Plasma 5 on X11",
                scale,
                d -> plasmaOnX11(d, 5, scale)
                        .xsettings(0, 1, 0)
                        .env("GDK_SCALE", whole)
                        .env("GDK_DPI_SCALE", 1.0 / whole));
        add(
                "Plasma 6 on X11",
                scale,
                d -> plasmaOnX11(d, 6, scale)
                        .xsettings(0, whole, dpi / whole)
                        .gsettings("scaling-factor", whole)
                        .gsettings("text-scaling-factor", scale));
        add(
                "GNOME on X11, text scale",
                scale,
                d -> d.x11("GNOME")
                        .gsettings("text-scaling-factor", scale)
                        .xsettings(dpi, 1, dpi)
                        .xrdb(dpi));
        add("XFCE, font DPI", scale, d -> d.x11("XFCE").xfconf((int) dpi, 1));
        add("sway, output scale", scale, d -> d.wayland("sway", scale));
        add(
                "GNOME on Wayland, text scale",
                scale,
                d -> d.wayland("GNOME", 1)
                        .gsettings("text-scaling-factor", scale)
                        .xsettings(dpi, 1, dpi)
                        .xrdb(dpi));
        add(
                "Plasma 6 on Wayland, X11 programs scale themselves",
                scale,
                d -> d.wayland("KDE", 1)
                        .allOnXwayland()
                        .env("KDE_SESSION_VERSION", 6)
                        .xsettings(0, whole, dpi / whole)
                        .gsettings("scaling-factor", whole)
                        .xrdb(dpi));
    }

    private void addWholeScales() {
        add("i3, nothing set", 1, d -> d.x11("i3"));
        add("i3, GDK_SCALE", 2, d -> d.x11("i3").env("GDK_SCALE", 2));
        add(
                "i3, Xft.dpi and each toolkit's own switch",
                2,
                d -> d.x11("i3")
                        .xrdb(192)
                        .env("GDK_SCALE", 2)
                        .env("GDK_DPI_SCALE", 0.5)
                        .env("J2D_UISCALE", 2)
                        .jvmOptions("-Dglass.gtk.uiScale=2", "-Dflatlaf.uiScale=1"));
        add(
                "Plasma 5 on X11, font DPI alone",
                1.25,
                d -> d.x11("KDE")
                        .file("kcmfonts", "[General]\nforceFontDPI=120\n")
                        .xrdb(120));
        add(
                "LXQt, scale factor",
                1.5,
                d -> d.x11("LXQt").env("QT_SCALE_FACTOR", 1.5).env("GDK_SCALE", 1.5));
        add(
                "GNOME on X11, window scale",
                2,
                d -> d.x11("GNOME").xsettings(192, 2, 96).xrdb(192));
        add(
                "GNOME on X11, scaling-factor and text scale",
                2.5,
                d -> d.x11("GNOME")
                        .gsettings("scaling-factor", 2)
                        .gsettings("text-scaling-factor", 1.25)
                        .xsettings(240, 2, 120)
                        .xrdb(240));
        add("XFCE, window scale", 2, d -> d.x11("XFCE").xfconf(96, 2));
        add(
                "GNOME on Wayland, output scale and text scale",
                2.5,
                d -> d.wayland("GNOME", 2)
                        .gsettings("text-scaling-factor", 1.25)
                        .xsettings(120, 1, 120)
                        .xrdb(120));
        add(
                "GNOME on Wayland, X11 programs scale themselves",
                2,
                d -> d.wayland("GNOME", 1).allOnXwayland().xsettings(192, 2, 96).xrdb(192));
        add(
                "Plasma 6 on Wayland, output scale, X11's settings left over",
                1.5,
                d -> d.wayland("KDE", 1.5)
                        .env("KDE_SESSION_VERSION", 6)
                        .file("kdeglobals", "[KScreen]\nScaleFactor=1.5\n")
                        .file("kcmfonts", "[General]\nforceFontDPI=144\n")
                        .xrdb(96));
        add(
                "Plasma 5 on Wayland, font DPI",
                1.25,
                d -> d.wayland("KDE", 1)
                        .env("KDE_SESSION_VERSION", 5)
                        .env("QT_WAYLAND_FORCE_DPI", 120)
                        .file("kcmfonts", "[General]\nforceFontDPIWayland=120\n")
                        .gsettings("text-scaling-factor", 1.25)
                        .xrdb(120));
    }

    private static ScaledDesktop plasmaOnX11(ScaledDesktop desktop, int version, double scale) {
        return desktop.x11("KDE")
                .env("KDE_SESSION_VERSION", version)
                .env("QT_AUTO_SCREEN_SCALE_FACTOR", 0)
                .env("QT_SCREEN_SCALE_FACTORS", scale)
                .file("kdeglobals", "[KScreen]\nScaleFactor=" + scale + "\n")
                .file("kcmfonts", "[General]\nforceFontDPI=" + Math.round(96 * scale) + "\n")
                .xrdb(96 * scale);
    }

    private void add(String way, double scale, Consumer<ScaledDesktop> steps) {
        String name = way + ", " + Math.round(100 * scale) + "%";
        all.add(new Setup(name, EVERYDAY.contains(name), steps));
    }
}
