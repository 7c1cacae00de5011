package dev.livery.contract.scale;

import dev.livery.testdesktop.Program;
import dev.livery.testdesktop.Result;
import dev.livery.testdesktop.Screenshot;
import dev.livery.testdesktop.TestDesktop;
import dev.livery.testdesktop.Wait;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** A desktop whose font is DejaVu Sans 10, with the means by which real ones set a scale. */
final class ScaledDesktop implements AutoCloseable {
    private static final Duration TIMEOUT = Duration.ofSeconds(Long.getLong("patience", 60));
    private static final String INTERFACE = "org.gnome.desktop.interface";
    private static final String FONT = "DejaVu Sans 10";
    private static final String KDE_FONT = "[General]\nfont=DejaVu Sans,10,-1,5,50,0,0,0,0,0\n";

    private final TestDesktop desktop = TestDesktop.create().withEnv("GSK_RENDERER", "cairo");
    private final List<Program> programs = new ArrayList<>();
    private final List<String> jvmOptions = new ArrayList<>(List.of(
            "-Dprism.order=sw",
            "-Dlivery.reader.timeout=20000",
            "-Dlivery.gtk=" + Path.of(System.getProperty("livery.root", "."), ".livery/gtk")));
    private String nativeToolkit = "GTK";
    private Program xsettingsd;

    ScaledDesktop x11(String name) {
        desktop.withX11(Row.WIDTH, Row.values().length * Row.HEIGHT);
        return named(name);
    }

    /** Starts sway, which stretches the windows of X11 programs to its output's scale. */
    ScaledDesktop wayland(String name, double outputScale) {
        desktop.withXwayland().withEnv("XDG_SESSION_TYPE", "wayland").withEnv("QT_QPA_PLATFORM", "wayland");
        desktop.withEnv("_JAVA_AWT_WM_NONREPARENTING", "1").withEnv("QT_WAYLAND_DISABLE_WINDOWDECORATION", "1");
        desktop.sway().command("output * resolution 1400x720 scale " + outputScale);
        desktop.sway().command("layout splitv");
        // The pointer would be measured as text.
        desktop.sway().command("seat * hide_cursor 100");
        return named(name);
    }

    /** For a compositor that leaves X11 programs to scale themselves, which sway does only at a scale of 1. */
    ScaledDesktop allOnXwayland() {
        return env("GDK_BACKEND", "x11").env("QT_QPA_PLATFORM", "xcb");
    }

    ScaledDesktop env(String name, Object value) {
        desktop.withEnv(name, value.toString());
        return this;
    }

    ScaledDesktop jvmOptions(String... options) {
        jvmOptions.addAll(List.of(options));
        return this;
    }

    ScaledDesktop file(String name, String text) {
        desktop.write(".config/" + name, (name.equals("kdeglobals") ? KDE_FONT : "") + text);
        return this;
    }

    ScaledDesktop gsettings(String key, Object value) {
        desktop.gsettings(INTERFACE, key, value.toString());
        return this;
    }

    ScaledDesktop xrdb(double dpi) {
        desktop.write("resources", "Xft.dpi: " + Math.round(dpi) + "\n");
        desktop.run("xrdb", "-nocpp", "-merge", "resources").orThrow();
        return this;
    }

    /** Publishes XSETTINGS, in place of the last. A DPI of 0 is left out. */
    ScaledDesktop xsettings(double dpi, int windowScale, double unscaledDpi) {
        String factor = "Gdk/WindowScalingFactor " + windowScale + "\n";
        String text = (dpi > 0 ? "Xft/DPI " + Math.round(dpi * 1024) + "\n" : "")
                + (unscaledDpi > 0 ? "Gdk/UnscaledDPI " + Math.round(unscaledDpi * 1024) + "\n" : "");
        desktop.write(".xsettingsd", factor + text + "Gtk/FontName \"" + FONT + "\"\n");
        if (xsettingsd == null) {
            xsettingsd = desktop.start("xsettingsd");
        } else {
            desktop.run("sh", "-c", "kill -HUP " + xsettingsd.pid()).orThrow();
        }
        awaitXsettings((factor + text).lines().toList());
        return this;
    }

    /** Runs XFCE's own settings daemon. */
    ScaledDesktop xfconf(int dpi, int windowScale) {
        desktop.withBus().start("sh", "-c", "exec /usr/lib/*/xfce4/xfconf/xfconfd");
        desktop.awaitBusName("org.xfce.Xfconf");
        xfconf("/Gtk/FontName", "string", FONT);
        xfconf("/Xft/DPI", "int", dpi);
        xfconf("/Gdk/WindowScalingFactor", "int", windowScale);
        desktop.start("xfsettingsd", "--disable-wm-check", "--sm-client-disable");
        awaitXsettings(List.of("Gdk/WindowScalingFactor " + windowScale, "Xft/DPI "));
        return this;
    }

    /** Starts our three programs, in a preset if one is named. */
    void startOurs(String... preset) {
        for (Class<?> main : List.of(GtkRow.class, FxRow.class, SwingRow.class)) {
            programs.add(desktop.start(TestDesktop.java(jvmOptions, main, preset)));
        }
    }

    /** Starts any other program that is to stay on the screen. */
    void start(List<String> command) {
        programs.add(desktop.start(command));
    }

    boolean hasPrinted(String text) {
        return programs.stream().anyMatch(program -> program.out().contains(text));
    }

    TestDesktop session() {
        return desktop;
    }

    void startNative() {
        try (InputStream script = ScaledDesktop.class.getResourceAsStream("native.py")) {
            desktop.write("native.py", new String(script.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        programs.add(desktop.start(
                "/usr/bin/python3",
                "native.py",
                nativeToolkit,
                Piece.SAMPLE,
                Row.NATIVE.frameHex(Piece.TEXT),
                Integer.toString(Row.NATIVE.top())));
    }

    /** Returns the first picture of the screen that passes the checks, and keeps it, or the last, in target/scale. */
    Screenshot eventually(String name, Consumer<Screenshot> checks) {
        Path file = Path.of("target", "scale", name.replaceAll("[^\\w.]+", "-") + ".png");
        long deadline = System.nanoTime() + TIMEOUT.toNanos();
        while (true) {
            Screenshot screen = desktop.screen().screenshot();
            try {
                checks.accept(screen);
                screen.save(file);
                return screen;
            } catch (AssertionError failure) {
                if (Wait.within(Duration.ofMillis(400), this::hasLostProgram) || System.nanoTime() - deadline > 0) {
                    screen.save(file);
                    throw new AssertionError(name + ": " + failure.getMessage() + "\n" + programs, failure);
                }
            }
        }
    }

    @Override
    public void close() {
        desktop.close();
    }

    private boolean hasLostProgram() {
        return !programs.stream().allMatch(Program::isAlive);
    }

    private ScaledDesktop named(String name) {
        env("XDG_CURRENT_DESKTOP", name).gsettings("font-name", FONT);
        file("gtk-4.0/settings.ini", "[Settings]\ngtk-font-name=" + FONT + "\n");
        if (name.equals("KDE")) {
            file("kdeglobals", "");
        }
        nativeToolkit = name.equals("KDE") || name.equals("LXQt") ? "QT" : "GTK";
        return this;
    }

    private void xfconf(String property, String type, Object value) {
        desktop.run("xfconf-query", "-c", "xsettings", "-p", property, "-n", "-t", type, "-s", value.toString())
                .orThrow();
    }

    private void awaitXsettings(List<String> lines) {
        Wait.until(
                "XSETTINGS with " + lines,
                () -> desktop.run("dump_xsettings"),
                (Result dump) -> lines.stream().allMatch(dump.out()::contains));
    }
}
