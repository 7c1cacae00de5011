package dev.livery.cli.doctor;

import dev.livery.cli.console.Display;
import dev.livery.cli.console.Image;
import dev.livery.gallery.Gallery;
import dev.livery.theme.Platform;
import dev.livery.theme.spi.ToolkitConnector;
import java.io.PrintWriter;
import java.util.Map;
import java.util.ServiceLoader;

/** Reports what Livery finds on this machine. */
public final class Doctor {
    private static final Map<String, String> COMPOSITOR_BY_VARIABLE =
            Map.of("SWAYSOCK", "sway", "HYPRLAND_INSTANCE_SIGNATURE", "Hyprland", "NIRI_SOCKET", "niri");

    private Doctor() {}

    /** Prints every section; {@code raw} adds the settings as the desktop stores them. */
    public static void examine(boolean raw, PrintWriter out) {
        Report report = new Report(out);
        system(report);
        if (Platform.current() == Platform.LINUX) {
            session(report);
        }
        Readers.examine(raw, report);
        Extensions.examine(report);
        toolkits(report);
        if (Platform.current() == Platform.LINUX && Image.hasToolkit("fx")) {
            NativeLibraries.examine(report);
        }
        if (Platform.current() == Platform.LINUX && Image.has("bar")) {
            BarNeeds.examine(report);
        }
    }

    private static void system(Report report) {
        report.section("System");
        report.found("platform", System.getProperty("os.name") + " " + System.getProperty("os.arch"));
        report.found("java", Runtime.version() + " in " + System.getProperty("java.home"));
    }

    private static void session(Report report) {
        report.section("Session");
        variable(report, "desktop", "XDG_CURRENT_DESKTOP");
        variable(report, "session bus", "DBUS_SESSION_BUS_ADDRESS");
        new Display(System.getenv())
                .whyMissing()
                .ifPresentOrElse(
                        why -> noX11(report, why),
                        () -> report.found("X11 display", System.getenv().getOrDefault("DISPLAY", "")));
        String wayland = System.getenv().getOrDefault("WAYLAND_DISPLAY", "");
        if (wayland.isEmpty()) {
            report.unused("compositor", "none; WAYLAND_DISPLAY is not set");
        } else {
            report.found("compositor", compositor() + " at " + wayland);
        }
    }

    private static void noX11(Report report, String why) {
        if (Image.hasToolkit("fx")) {
            report.missing("X11 display", why, "Log in to a desktop, or draw to a file with gallery --screenshot.");
        } else {
            report.unused("X11 display", "none; this image needs none on Wayland");
        }
    }

    private static String compositor() {
        return COMPOSITOR_BY_VARIABLE.entrySet().stream()
                .filter(entry -> System.getenv(entry.getKey()) != null)
                .map(Map.Entry::getValue)
                .sorted()
                .findFirst()
                .orElse("Wayland");
    }

    private static void variable(Report report, String name, String variable) {
        String value = System.getenv().getOrDefault(variable, "");
        if (value.isEmpty()) {
            report.unused(name, variable + " is not set");
        } else {
            report.found(name, value);
        }
    }

    private static void installation(Report report, ToolkitConnector connector) {
        String name = connector.toolkit() + " library";
        try {
            connector.installation().ifPresent(found -> report.found(name, found));
        } catch (IllegalStateException e) {
            report.missing(
                    name,
                    String.valueOf(e.getMessage()),
                    Image.howToGetGtk("./livery gallery --toolkit " + connector.toolkit()));
        }
    }

    private static void toolkits(Report report) {
        report.section("Toolkits");
        for (ToolkitConnector connector : ServiceLoader.load(ToolkitConnector.class)) {
            report.found(connector.toolkit() + " connector", "theme export --to " + connector.exportFormat());
            installation(report, connector);
        }
        if (!Image.has("gallery")) {
            report.unused("galleries", "not in this image");
            return;
        }
        for (Gallery gallery : ServiceLoader.load(Gallery.class)) {
            report.found(gallery.toolkit() + " gallery", "gallery --toolkit " + gallery.toolkit());
        }
    }
}
