package dev.livery.theme.gtk.internal.display;

import dev.livery.gtk.Gtk;
import dev.livery.gtk.glib.GLib;
import dev.livery.theme.Platform;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.gnome.gdk.Display;

/** Starts GTK on the calling thread. */
public final class Displays {
    private Displays() {}

    /** Connects to the user's display. */
    public static void connect(String program) throws IOException {
        // With no graphics device, one spinner keeps OpenGL so busy that popups are never painted.
        if (Platform.current() != Platform.WINDOWS
                && Platform.current() != Platform.MACOS
                && Files.notExists(Path.of("/dev/dri"))) {
            preferCairo();
        }
        if (!answers(program)) {
            throw new IOException("GTK cannot start: no Wayland or X11 display answers");
        }
    }

    /** Falls back on an X server of its own, as GTK lays nothing out without a display. */
    public static void connectForPicture(String program) throws IOException {
        preferCairo();
        if (answers(program)) {
            return;
        }
        try (PrivateXServer server = PrivateXServer.start()) {
            GLib.setenv("GDK_BACKEND", "x11", true);
            GLib.setenv("GTK_A11Y", "none", false);
            GLib.setenv("XAUTHORITY", server.authority().toString(), true);
            if (Display.open(server.display()) == null) {
                throw new IOException("it refused the connection");
            }
            server.leaveToClient();
        } catch (IOException e) {
            throw new IOException(
                    "GTK cannot start: a picture needs a Wayland or X11 display, or else Xvfb (the package xvfb on"
                            + " Debian), which did not start: " + e.getMessage(),
                    e);
        }
    }

    /** Starts an X server of its own, which ends with this process, and starts GTK on it. */
    public static void connectPrivately() throws IOException {
        PrivateXServer server = PrivateXServer.start();
        server.authority().toFile().deleteOnExit();
        GLib.setenv("GDK_BACKEND", "x11", true);
        GLib.setenv("GTK_A11Y", "none", true);
        GLib.setenv("XAUTHORITY", server.authority().toString(), true);
        GLib.setenv("DISPLAY", server.display(), true);
        if (!Gtk.initCheck()) {
            server.close();
            throw new IOException("it refused the connection");
        }
    }

    private static void preferCairo() {
        GLib.setenv("GSK_RENDERER", "cairo", false);
    }

    private static boolean answers(String program) {
        GLib.setPrgname(program);
        return org.gnome.gtk.Gtk.initCheck() && Display.getDefault() != null;
    }
}
