package dev.livery.testdesktop;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A desktop that shares nothing with the one of the person who runs the tests. It begins as an empty home; each
 * {@code with} method starts one more service, once, and returns when that service answers.
 *
 * {@snippet :
 * try (TestDesktop desktop = TestDesktop.create().withPortal()) {
 *     Program window = desktop.start(TestDesktop.java(Main.class));
 *     desktop.gsettings("org.gnome.desktop.interface", "color-scheme", "prefer-dark");
 *     Wait.until("a dark window", () -> desktop.screen().screenshot().rgb(10, 10) == 0x242424);
 * }
 * }
 */
public final class TestDesktop implements AutoCloseable {
    private final Session session = new Session();
    private final SessionBus bus = new SessionBus(session);
    private final Portal portal = new Portal(session, bus);
    private @Nullable X11Screen x11;
    private @Nullable Sway sway;
    private @Nullable Program pulseAudio;

    private TestDesktop() {}

    /** Returns a desktop with an empty home and no services. */
    public static TestDesktop create() {
        return new TestDesktop();
    }

    /** Sets a variable for everything that starts from now on. */
    public TestDesktop withEnv(String name, String value) {
        session.environment().put(name, value);
        return this;
    }

    /** Hides a variable from everything that starts from now on. */
    public TestDesktop withoutEnv(String name) {
        session.environment().remove(name);
        return this;
    }

    /** Starts a session bus, which activates only the services given to {@link #withActivatable}. */
    public TestDesktop withBus() {
        bus.start();
        return this;
    }

    /** Ends the session bus. {@link #withBus} starts another at the same address. */
    public TestDesktop withoutBus() {
        bus.stop();
        return this;
    }

    /** Lets the bus start a command when a message is first sent to {@code busName}. */
    public TestDesktop withActivatable(String busName, List<String> command) {
        bus.makeActivatable(busName, command);
        return this;
    }

    /** Starts an X server of 1280 by 900 pixels at 96 dpi. */
    public TestDesktop withX11() {
        return withX11(1280, 900);
    }

    /** Starts an X server of the given size, unless one runs. */
    public TestDesktop withX11(int width, int height) {
        startX11(width, height);
        return this;
    }

    /** Starts Openbox, which gives windows a frame and the keyboard focus, and an X server for it. */
    public TestDesktop withWindowManager() {
        withX11().x11().startWindowManager();
        return this;
    }

    /** Starts headless sway, whose screen, pointer and keyboard {@link #screen} then returns. */
    public TestDesktop withSway() {
        sway();
        return this;
    }

    /** Starts headless sway with Xwayland, which {@code DISPLAY} then names. Call it in place of {@link #withSway}. */
    public TestDesktop withXwayland() {
        startSway(true);
        return this;
    }

    /** Starts sway inside a headless one, where its monitors can be removed as well as added. */
    public TestDesktop withUnpluggableMonitors() {
        Sway outer = sway();
        outer.command("for_window [title=\".\"] floating enable");
        sway = new Sway(session, outer, false);
        return this;
    }

    /** Returns sway, and starts it unless it runs. */
    public Sway sway() {
        return startSway(false);
    }

    private Sway startSway(boolean xwayland) {
        if (sway == null) {
            requireDisplayTag();
            session.environment().putIfAbsent("DBUS_SESSION_BUS_ADDRESS", bus.address());
            sway = new Sway(session, null, xwayland);
        }
        return sway;
    }

    /** Starts the service that stores GSettings, and a bus for it. */
    public TestDesktop withDconf() {
        portal.startDconf();
        return this;
    }

    /** Starts xdg-desktop-portal with its GTK back end, and the bus, dconf and X server that they need. */
    public TestDesktop withPortal() {
        withX11();
        portal.start();
        return this;
    }

    /** Starts PulseAudio with a silent sink, "speakers", and a silent source, "microphone". */
    public TestDesktop withPulseAudio() {
        pulseAudio();
        return this;
    }

    /** Returns the sound server, and starts it unless it runs. */
    public Program pulseAudio() {
        if (pulseAudio == null || !pulseAudio.isAlive()) {
            pulseAudio = PulseAudio.start(session);
        }
        return pulseAudio;
    }

    /** Returns all the variables that a program started now would see. */
    public Map<String, String> environment() {
        return Map.copyOf(session.environment());
    }

    /** Returns {@code $HOME}, which is also the working directory of programs. */
    public Path home() {
        return session.directory("HOME");
    }

    /** Returns {@code $XDG_CONFIG_HOME}. */
    public Path configHome() {
        return session.directory("XDG_CONFIG_HOME");
    }

    /** Returns the only entry of {@code $XDG_CONFIG_DIRS}, the stand-in for {@code /etc/xdg}. */
    public Path systemConfig() {
        return session.directory("XDG_CONFIG_DIRS");
    }

    /** Writes a file, with its folders, at a path that is absolute or relative to the home. */
    public Path write(String path, String text) {
        Path file = home().resolve(path);
        try {
            Files.createDirectories(file.getParent());
            return Files.writeString(file, text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Changes a GSettings key as a settings panel would. */
    public void gsettings(String schema, String key, String value) {
        portal.startDconf();
        run("gsettings", "set", schema, key, value).orThrow();
    }

    /** Waits until a program owns a name on the bus. */
    public void awaitBusName(String busName) {
        bus.awaitName(busName);
    }

    /** Returns the screen, pointer and keyboard. */
    public Screen screen() {
        return sway != null ? sway : x11();
    }

    /** Runs a command to its end. */
    public Result run(String... command) {
        return run(List.of(command));
    }

    /** Runs a command to its end. */
    public Result run(List<String> command) {
        return session.run(command);
    }

    /** Starts a command, which ends with the desktop at the latest. */
    public Program start(String... command) {
        return start(List.of(command));
    }

    /** Starts a command, which ends with the desktop at the latest. */
    public Program start(List<String> command) {
        return session.start(command);
    }

    /** Returns the command that runs a main class on this JVM's class path. */
    public static List<String> java(Class<?> mainClass, String... arguments) {
        return java(List.of(), mainClass, arguments);
    }

    /** Returns the command that runs a main class on this JVM's class path, with options for the JVM. */
    public static List<String> java(List<String> jvmOptions, Class<?> mainClass, String... arguments) {
        List<String> command = new ArrayList<>();
        command.add(jdkTool("java"));
        command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-XX:-UsePerfData"));
        command.addAll(List.of("--enable-native-access=ALL-UNNAMED", "-cp", System.getProperty("java.class.path")));
        command.add("-Dlivery.gtk=" + System.getProperty("livery.gtk", ""));
        command.addAll(jvmOptions);
        command.add(mainClass.getName());
        command.addAll(List.of(arguments));
        return command;
    }

    /** Returns the path of a program of the running JDK, such as {@code java}. */
    public static String jdkTool(String name) {
        return Path.of(System.getProperty("java.home"), "bin", name).toString();
    }

    /** Ends every program that was started here, with its children, and deletes the home. */
    @Override
    public void close() {
        if (sway != null) {
            sway.unplug();
        }
        session.close();
    }

    private void startX11(int width, int height) {
        if (x11 == null) {
            requireDisplayTag();
            // With a display and no address, GLib would launch a bus of its own that outlives the desktop.
            session.environment().putIfAbsent("DBUS_SESSION_BUS_ADDRESS", bus.address());
            x11 = new X11Screen(session, width, height);
        }
    }

    private X11Screen x11() {
        if (x11 == null) {
            throw new IllegalStateException("this desktop has no screen; call withX11() first");
        }
        return x11;
    }

    /** The fast tests leave out what is tagged, so a test that gets here lacks its tag. */
    private static void requireDisplayTag() {
        if (Boolean.getBoolean("livery.fast")) {
            throw new IllegalStateException("a test that needs a display must have @Tag(\"display\")");
        }
    }
}
