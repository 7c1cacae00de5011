package dev.livery.testdesktop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.Rectangle;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class TestDesktopTest {

    @Test
    void runsJavaInAHomeOfItsOwn() {
        try (TestDesktop desktop = TestDesktop.create()) {
            Result result = desktop.run(TestDesktop.java(PrintHome.class));

            assertThat(result.lines()).containsExactly(desktop.home().toString());
            assertThat(desktop.environment()).doesNotContainKeys("DISPLAY", "DBUS_SESSION_BUS_ADDRESS");
        }
    }

    @Test
    void closingEndsProgramsWithTheirChildrenAndDeletesTheHome() {
        Path home;
        ProcessHandle child;
        Program parent;
        try (TestDesktop desktop = TestDesktop.create()) {
            home = desktop.home();
            parent = desktop.start("sh", "-c", "sleep 600 & echo $!; wait");
            parent.awaitOutput("\n");
            child = ProcessHandle.of(Long.parseLong(parent.out().strip())).orElseThrow();
        }

        assertThat(parent.isAlive()).isFalse();
        assertThat(home).doesNotExist();
        // A zombie that init has yet to collect counts as alive, but runs no command.
        Wait.until("the end of the child", () -> child.info().command().isEmpty());
    }

    @Test
    void waitingForAProgramThatEndedFailsWithItsOutput() {
        try (TestDesktop desktop = TestDesktop.create()) {
            Program program = desktop.start("sh", "-c", "echo $((6 * 7)) >&2; exit 3");

            assertThatThrownBy(() -> program.awaitOutput("ready")).hasMessageContainingAll("status 3", "42");
        }
    }

    @Test
    void busActivatesOnlyWhatItWasGiven() {
        try (TestDesktop desktop = TestDesktop.create().withActivatable("dev.livery.Example", List.of("true"))) {
            String bus = "org.freedesktop.DBus";
            Result names =
                    desktop.run("dbus-send", "--print-reply", "--dest=" + bus, "/", bus + ".ListActivatableNames");

            assertThat(names.out()).contains("dev.livery.Example").doesNotContain("portal", "dconf");
        }
    }

    @Test
    @Tag("display")
    void portalReportsAChangedSetting() {
        try (TestDesktop desktop = TestDesktop.create().withPortal()) {
            assertThat(colorScheme(desktop)).contains("uint32 0");

            desktop.gsettings("org.gnome.desktop.interface", "color-scheme", "prefer-dark");

            Wait.until("the dark scheme", () -> colorScheme(desktop), reply -> reply.contains("uint32 1"));
        }
    }

    @Test
    @Tag("display")
    void screenShowsWindowsAndDeliversInput() {
        try (TestDesktop desktop = TestDesktop.create().withWindowManager()) {
            Screen screen = desktop.screen();
            desktop.run("xsetroot", "-solid", "#123456").orThrow();
            Program events = desktop.start("stdbuf", "-oL", "xev", "-geometry", "200x150+40+60");

            Rectangle window = screen.awaitWindow("Event Tester");
            screen.focus("Event Tester");
            screen.click(window.x + 120, window.y + 100);
            screen.keys("F5");

            events.awaitOutput("(120,100)");
            events.awaitOutput(", F5)");
            assertThat(screen.screenshot().hex(600, 600)).isEqualTo("#123456");
            assertThat(screen.screenshot().crop(window).commonestColor()).isEqualTo(0xffffff);
        }
    }

    private static String colorScheme(TestDesktop desktop) {
        return desktop.run(
                        "dbus-send",
                        "--print-reply",
                        "--dest=org.freedesktop.portal.Desktop",
                        "/org/freedesktop/portal/desktop",
                        "org.freedesktop.portal.Settings.Read",
                        "string:org.freedesktop.appearance",
                        "string:color-scheme")
                .orThrow()
                .out();
    }

    static final class PrintHome {
        private PrintHome() {}

        public static void main(String[] arguments) {
            System.out.println(System.getenv("HOME"));
        }
    }
}
