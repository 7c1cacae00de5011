package dev.livery.benchmarks.suites;

import com.jthemedetecor.OsThemeDetector;
import dev.livery.benchmarks.Probe;
import dev.livery.benchmarks.Report;
import dev.livery.benchmarks.Suite;
import dev.livery.testdesktop.TestDesktop;
import dev.livery.theme.ColorMode;
import dev.livery.theme.SystemTheme;
import dev.livery.theme.Theme;
import java.io.IOException;
import java.util.List;

/** What a program pays, from start to exit, for its first look at a theme on a dark GNOME desktop. */
public final class StartupSuite implements Suite {

    @Override
    public void run(Report report) throws IOException, InterruptedException {
        Probe empty = new Probe(Empty.class, List.of(), "");
        Probe preset = new Probe(Preset.class, Probe.LIVERY, "#88c0d0");
        Probe prefersDark = new Probe(PrefersDark.class, Probe.LIVERY, "true");
        Probe read = new Probe(Read.class, Probe.LIVERY, "DARK");
        Probe detector = new Probe(Detector.class, Probe.DETECTOR, "true");

        try (TestDesktop desktop =
                TestDesktop.create().withEnv("XDG_CURRENT_DESKTOP", "GNOME").withPortal()) {
            desktop.gsettings("org.gnome.desktop.interface", "color-scheme", "prefer-dark");
            Probe.race(desktop, empty, preset, prefersDark, read, detector);
        }

        String peer = "jSystemThemeDetector";
        report.ratio("load and resolve a preset", preset.median(), "an empty JVM", empty.median(), 2);
        report.ratio("`prefersDark()` through the portal", prefersDark.median(), peer, detector.median(), 0.6);
        report.ratio("the whole `SystemTheme.read()`", read.median(), peer, detector.median(), 1);
        withYaru(report);
    }

    /** Ubuntu's default, whose light and dark sheets of 290 kB each lie in a resource bundle. */
    private static void withYaru(Report report) throws IOException, InterruptedException {
        Probe read = new Probe(Accent.class, Probe.LIVERY, "#e95420");
        Probe detector = new Probe(Detector.class, Probe.DETECTOR, "false");
        try (TestDesktop desktop = TestDesktop.create()
                .withEnv("XDG_CURRENT_DESKTOP", "ubuntu:GNOME")
                .withPortal()) {
            desktop.gsettings("org.gnome.desktop.interface", "gtk-theme", "Yaru");
            Probe.race(desktop, read, detector);
        }
        report.ratio("`SystemTheme.read()` with Yaru", read.median(), "jSystemThemeDetector", detector.median(), 1);
    }

    static final class Empty {
        private Empty() {}

        public static void main(String[] arguments) {}
    }

    static final class Preset {
        private Preset() {}

        public static void main(String[] arguments) {
            System.out.println(
                    Theme.preset("nord").resolve(ColorMode.DARK).defaults().accentColor());
        }
    }

    static final class PrefersDark {
        private PrefersDark() {}

        public static void main(String[] arguments) {
            System.out.println(SystemTheme.prefersDark());
        }
    }

    static final class Read {
        private Read() {}

        public static void main(String[] arguments) {
            System.out.println(SystemTheme.read().active().mode().name());
        }
    }

    static final class Accent {
        private Accent() {}

        public static void main(String[] arguments) {
            System.out.println(SystemTheme.read().active().defaults().accentColor());
        }
    }

    static final class Detector {
        private Detector() {}

        public static void main(String[] arguments) {
            System.out.println(OsThemeDetector.getDetector().isDark());
        }
    }
}
