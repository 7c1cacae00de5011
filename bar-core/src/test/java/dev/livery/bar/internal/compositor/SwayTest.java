package dev.livery.bar.internal.compositor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.bar.internal.compositor.model.Snapshot;
import dev.livery.bar.internal.compositor.model.WindowAction;
import dev.livery.bar.internal.compositor.model.Workspace;
import dev.livery.testdesktop.Sway;
import dev.livery.testdesktop.TestDesktop;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Against a real sway, with real windows. */
@Tag("display")
class SwayTest {
    private static void open(TestDesktop desktop, String appId, String title) {
        desktop.start("foot", "-a", appId, "-T", title, "sleep", "600");
    }

    private static Watcher watching(TestDesktop desktop, String variable) {
        return new Watcher(
                Map.of(variable, Objects.requireNonNull(desktop.environment().get(variable))));
    }

    /** One watcher uses sway's IPC, and the other Wayland alone. */
    @Nested
    class WithTwoWindows {
        private final TestDesktop desktop = TestDesktop.create().withSway();
        private final Sway sway = desktop.sway();
        private final Watcher ipc = watching(desktop, "SWAYSOCK");
        private final Watcher generic = watching(desktop, "WAYLAND_DISPLAY");

        @BeforeEach
        void openThemOnTwoWorkspaces() {
            open(desktop, "one", "R&B <live>");
            ipc.seesWindows("one/R&B <live>@HEADLESS-1*");
            sway.command("rename workspace 1 to \"a; 'b' $c\"");
            sway.command("workspace 2:web");
            open(desktop, "two", "Second");
            ipc.seesWindows("one/R&B <live>@HEADLESS-1", "two/Second@HEADLESS-1*");
            generic.seesWindows("one/R&B <live>@HEADLESS-1", "two/Second@HEADLESS-1*");
        }

        @AfterEach
        void stop() {
            try (desktop;
                    ipc;
                    generic) {
                assertThat(ipc.warnings).isEmpty();
                assertThat(generic.warnings).isEmpty();
            }
        }

        @Test
        void waylandAloneDoesNotNameTheCompositor() {
            generic.sees("unknown", Snapshot::name);
        }

        @Test
        void urgencyIsFollowedAndWorkspacesAndWindowsAreFocused() {
            sway.command("[app_id=one] urgent enable");
            ipc.seesWorkspaces("2:2:web@HEADLESS-1*+", "0:a; 'b' $c@HEADLESS-1+!");
            ipc.focus("a; 'b' $c");
            ipc.seesWindows("one/R&B <live>@HEADLESS-1*", "two/Second@HEADLESS-1");
            generic.act("two", WindowAction.ACTIVATE);
            ipc.seesWindows("one/R&B <live>@HEADLESS-1", "two/Second@HEADLESS-1*");
        }

        @Test
        void aWindowIsMinimizedAndRestoredOnANewMonitor() {
            sway.addOutput();
            ipc.sees(List.of("HEADLESS-1", "HEADLESS-2"), Snapshot::outputs);
            ipc.compositor.focus(Workspace.absent(7, "HEADLESS-2"));
            ipc.seesWorkspaces("2:2:web@HEADLESS-1*+", "0:a; 'b' $c@HEADLESS-1+", "7:7@HEADLESS-2*+");
            ipc.sees("HEADLESS-2", Snapshot::focusedOutput);
            ipc.act("one", WindowAction.MINIMIZE);
            ipc.seesWindows("one/R&B <live>@_", "two/Second@HEADLESS-1");
            ipc.focus("7");
            ipc.act("one", WindowAction.RESTORE);
            ipc.seesWindows("one/R&B <live>@HEADLESS-2*", "two/Second@HEADLESS-1");
            generic.seesWindows("one/R&B <live>@HEADLESS-2*", "two/Second@HEADLESS-1");
            generic.sees("HEADLESS-2", Snapshot::focusedOutput);
        }

        @Test
        void aMonitorWithoutTheFocusKeepsItsTitle() {
            sway.addOutput();
            sway.command("focus output HEADLESS-2");
            open(desktop, "three", "Third");
            for (Watcher watcher : List.of(ipc, generic)) {
                watcher.seesSignal("output.HEADLESS-2.title", "Third");
                watcher.seesSignal("output.HEADLESS-1.title", "Second");
            }
            ipc.seesSignal("output.HEADLESS-1.windows", "1");
        }

        @Test
        void theModeIsFollowedAndToldToALateComer() {
            sway.command("mode resize bindsym Escape mode default");
            sway.command("mode resize");
            ipc.seesSignal("mode", "resize");
            try (Watcher late = watching(desktop, "SWAYSOCK")) {
                late.seesSignal("mode", "resize");
            }
            sway.command("mode default");
            ipc.seesSignal("mode", "");
        }

        @Test
        void bothCloseWindows() {
            generic.act("two", WindowAction.CLOSE);
            ipc.act("one", WindowAction.CLOSE);
            ipc.seesWindows();
            generic.seesWindows();
        }
    }

    @Test
    void findsSwayAgainAfterARestartUnderAnotherSocketName(@TempDir Path run) throws IOException {
        try (Watcher watcher = new Watcher(Map.of(
                "XDG_RUNTIME_DIR",
                run.toString(),
                "SWAYSOCK",
                run.resolve("sway-ipc.0.1.sock").toString()))) {
            for (int start = 1; start <= 2; start++) {
                try (TestDesktop desktop = TestDesktop.create().withSway()) {
                    Files.createSymbolicLink(
                            run.resolve("sway-ipc.0." + start + ".sock"),
                            Path.of(desktop.environment().get("SWAYSOCK")));
                    desktop.sway().command("workspace " + (start + 3));
                    watcher.seesWorkspaces((start + 3) + ":" + (start + 3) + "@HEADLESS-1*+");
                }
                watcher.sees(Snapshot.NONE, snapshot -> snapshot);
            }
            watcher.warnsOf("the compositor's workspaces and windows are unavailable");
        }
    }
}
