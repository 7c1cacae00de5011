import dev.livery.testdesktop.Program;
import dev.livery.testdesktop.Screenshot;
import dev.livery.testdesktop.TestDesktop;
import dev.livery.testdesktop.Wait;
import java.awt.Rectangle;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;

/**
 * Runs a command on a light KDE desktop, turns that dark, and saves a picture of each.
 *
 * <p>Arguments: the pictures' path without an ending, a part of the window's title, commands for xdotool, the command.
 */
public final class AgentProof {
    private static final int MIN_PIXELS = 2_000;
    private static final Duration PATIENCE = Duration.ofSeconds(Long.getLong("patience", 60));

    /** Breeze's colours, but for one step in the window's, which so cannot come from a preset. */
    private enum Scheme {
        light(0xeff0f2, 0xffffff, 0xfcfcfc, 0x232629),
        dark(0x2a2e33, 0x1b1e20, 0x31363b, 0xfcfcfc);

        final int window;
        final String kdeglobals;

        Scheme(int window, int view, int button, int text) {
            this.window = window;
            kdeglobals = group("Window", window, text)
                    + group("Header", window, text)
                    + group("View", view, text)
                    + group("Button", button, text)
                    + group("Selection", 0x3daee9, 0xffffff);
        }

        private static String group(String name, int background, int text) {
            return "[Colors:%s]\nBackgroundNormal=#%06x\nForegroundNormal=#%06x\n".formatted(name, background, text);
        }
    }

    public static void main(String[] arguments) throws Exception {
        String stem = arguments[0];
        try (TestDesktop desktop =
                TestDesktop.create().withEnv("XDG_CURRENT_DESKTOP", "KDE").withWindowManager()) {
            // Java takes its home from the password file, and programs store their settings there.
            desktop.withEnv("_JAVA_OPTIONS", "-XX:TieredStopAtLevel=1 -Dprism.order=sw -Duser.home=" + desktop.home());
            desktop.write(".config/kdeglobals", Scheme.light.kdeglobals);
            Program program = desktop.start(List.of(arguments).subList(3, arguments.length));
            try {
                for (Scheme scheme : Scheme.values()) {
                    desktop.write(".config/kdeglobals", scheme.kdeglobals);
                    if (!Wait.within(PATIENCE, () -> desktop.screen().screenshot().count(scheme.window) > MIN_PIXELS)) {
                        desktop.screen().screenshot().save(Path.of(stem + "-failed.png"));
                        throw new AssertionError("no " + scheme + " window from " + program);
                    }
                    desktop.screen().awaitWindow(arguments[1]);
                    if (scheme == Scheme.light && !arguments[2].isEmpty()) {
                        settled(desktop);
                        desktop.run("sh", "-c", "xdotool " + arguments[2]).orThrow();
                    }
                    Screenshot screen = settled(desktop);
                    Rectangle window = desktop.screen().awaitWindow(arguments[1]);
                    screen.crop(window).save(Path.of(stem + "-" + scheme + ".png"));
                }
            } finally {
                Files.writeString(Path.of(stem + ".log"), program.toString());
            }
            if (program.err().matches("(?s).*(not themed|\\sat (livery-agent/|dev\\.livery|com\\.formdev)).*")) {
                throw new AssertionError(program.toString());
            }
        }
    }

    /** Waits until the screen rests. One that keeps moving is taken as it is. */
    private static Screenshot settled(TestDesktop desktop) {
        for (int attempt = 0; attempt < 5; attempt++) {
            int before = sum(desktop.screen().screenshot());
            if (!Wait.within(Duration.ofSeconds(1), () -> sum(desktop.screen().screenshot()) != before)) {
                break;
            }
            Wait.within(Duration.ofMillis(500), () -> false);
        }
        return desktop.screen().screenshot();
    }

    /** It samples sparsely, so that a caret seldom counts. */
    private static int sum(Screenshot screen) {
        int sum = 0;
        for (int y = 0; y < screen.height(); y += 13) {
            for (int x = 0; x < screen.width(); x += 13) {
                sum = sum * 31 + screen.rgb(x, y);
            }
        }
        return sum;
    }
}
