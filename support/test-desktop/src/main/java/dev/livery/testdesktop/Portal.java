package dev.livery.testdesktop;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The machine's xdg-desktop-portal, its GTK back end and dconf, run on a private bus. */
final class Portal {
    private static final String BACK_END = "org.freedesktop.impl.portal.desktop.gtk";

    private final Session session;
    private final SessionBus bus;
    private boolean dconfStarted;
    private boolean started;

    Portal(Session session, SessionBus bus) {
        this.session = session;
        this.bus = bus;
    }

    void startDconf() {
        if (!dconfStarted) {
            bus.startService("ca.desrt.dconf", List.of(helperProgram("dconf-service")));
            dconfStarted = true;
        }
    }

    void start() {
        if (started) {
            return;
        }
        startDconf();
        bus.startService(BACK_END, List.of(helperProgram("xdg-desktop-portal-gtk")));
        // A list of our own keeps out whichever other back ends the machine has.
        Path backEnds = session.createDirectory("portals");
        session.write(
                "portals/gtk.portal",
                "[portal]\nDBusName=" + BACK_END + "\nInterfaces=org.freedesktop.impl.portal.Settings;"
                        + "org.freedesktop.impl.portal.FileChooser;\nUseIn=gnome\n");
        session.write("portals/portals.conf", "[preferred]\ndefault=gtk\n");
        bus.startService(
                "org.freedesktop.portal.Desktop",
                List.of("env", "XDG_DESKTOP_PORTAL_DIR=" + backEnds, helperProgram("xdg-desktop-portal")));
        started = true;
    }

    private static String helperProgram(String name) {
        return Stream.of("/usr/libexec", "/usr/lib")
                .map(directory -> Path.of(directory, name))
                .filter(Files::isRegularFile)
                .findFirst()
                .orElseThrow(() -> new IllegalStateException(name + " is missing; scripts/test installs it"))
                .toString();
    }
}
