package dev.livery.bar.internal.compositor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.bar.internal.compositor.client.WaylandServer;
import dev.livery.bar.internal.compositor.model.ScopedState;
import dev.livery.bar.internal.compositor.model.WindowAction;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** river and the ext protocols, played by a server that follows their documents. */
class WaylandTest {
    private static final String WORKSPACES = "ext_workspace_manager_v1";
    private static final String LIST = "ext_foreign_toplevel_list_v1";
    private static final String TOPLEVELS = "zwlr_foreign_toplevel_manager_v1";

    @TempDir
    Path run;

    private Watcher watch() {
        return new Watcher(Map.of("XDG_RUNTIME_DIR", run.toString(), "WAYLAND_DISPLAY", "display"));
    }

    @Test
    void riversTagsAreWorkspaces() throws IOException {
        try (WaylandServer river = startRiver();
                Watcher watcher = watch()) {
            sendTagsOfTwoOutputs(river, watcher);
            assertThat(CompositorProvider.describe(
                            ScopedState.of(watcher.compositor.snapshot()).onOutput("focused")))
                    .containsEntry("name", "river")
                    .containsEntry("summary", "focused=5 occupied=2147483649 urgent=2147483648");
        }
    }

    @Test
    void riverFocusesATagAndFirstItsOutput() throws IOException {
        try (WaylandServer river = startRiver();
                Watcher watcher = watch()) {
            sendTagsOfTwoOutputs(river, watcher);
            watcher.focus("32");
            watcher.focus("2");
            Watcher.awaitRequests(
                    river.requests,
                    "set-focused-tags",
                    "2147483648",
                    "run on wl_seat",
                    "focus-output",
                    "B",
                    "run on wl_seat",
                    "set-focused-tags",
                    "2",
                    "run on wl_seat");
        }
    }

    @Test
    void riversWindowsAreRestoredAndMinimized() throws IOException {
        try (WaylandServer river = startRiver();
                Watcher watcher = watch()) {
            sendTagsOfTwoOutputs(river, watcher);
            river.send(TOPLEVELS, 0, river.create("window"));
            river.send("window", 1, "app");
            river.send("window", 4, new int[] {1});
            river.send("window", 5);
            watcher.seesWindows("app/@_");
            watcher.act("app", WindowAction.RESTORE);
            watcher.act("app", WindowAction.MINIMIZE);
            Watcher.awaitRequests(river.requests, "window 3", "window 4 wl_seat", "window 2");
        }
    }

    @Test
    void anUnpluggedOutputIsReleasedWithItsTags() throws IOException {
        try (WaylandServer river = startRiver();
                Watcher watcher = watch()) {
            sendTagsOfTwoOutputs(river, watcher);
            river.unplug("wl_output B");
            Watcher.awaitRequests(river.requests, "tags of B 0", "B 0");
            watcher.seesWorkspaces("1:1@A*+", "3:3@A*", "32:32@A+!");
        }
    }

    @Test
    void riversModeIsFollowed() throws IOException {
        try (WaylandServer river = startRiver();
                Watcher watcher = watch()) {
            river.send("focus of wl_seat", 3, "passthrough");
            watcher.seesSignal("mode", "passthrough");
            river.send("focus of wl_seat", 3, "normal");
            watcher.seesSignal("mode", "");
        }
    }

    @Test
    void riverWithoutItsStatusProtocolIsStillRiverAndTellsOfWindows() throws IOException {
        try (WaylandServer river =
                        new WaylandServer(run.resolve("display"), "wl_output A", "river_window_manager_v1", TOPLEVELS);
                Watcher watcher = watch()) {
            river.send(TOPLEVELS, 0, river.create("window"));
            river.send("window", 0, "Title");
            river.send("window", 4, new int[] {2});
            river.send("window", 5);
            watcher.seesSignal("output.A.title", "Title");
            assertThat(watcher.compositor.snapshot().name()).isEqualTo("river");
        }
    }

    @Test
    void riversRefusalIsReported() throws IOException {
        try (WaylandServer river = startRiver();
                Watcher watcher = watch()) {
            sendTagsOfTwoOutputs(river, watcher);
            river.refuseCommands("unknown command");
            watcher.focus("1");
            watcher.warnsOf("the compositor refused: unknown command");
        }
    }

    @Test
    void extWorkspacesShowOnceDoneAndAreActivated() throws IOException {
        try (WaylandServer server = new WaylandServer(run.resolve("display"), "wl_output A", LIST, WORKSPACES);
                Watcher watcher = watch()) {
            announce(server, watcher);
            assertThat(watcher.compositor.snapshot().workspaces())
                    .as("before done")
                    .isEmpty();
            server.send(WORKSPACES, 2);
            watcher.seesWorkspaces("1:Work@A*+", "2:Play@A+!");
            watcher.focus("Play");
            Watcher.awaitRequests(server.requests, "Play 1", WORKSPACES + " 0");
        }
    }

    @Test
    void aListedWindowCannotBeClosed() throws IOException {
        try (WaylandServer server = new WaylandServer(run.resolve("display"), "wl_output A", LIST, WORKSPACES);
                Watcher watcher = watch()) {
            announce(server, watcher);
            watcher.act("app", WindowAction.CLOSE);
            watcher.warnsOf("it lacks " + TOPLEVELS);
        }
    }

    @Test
    void extWorkspacesAndWindowsThatEndAreReleased() throws IOException {
        try (WaylandServer server = new WaylandServer(run.resolve("display"), "wl_output A", LIST, WORKSPACES);
                Watcher watcher = watch()) {
            announce(server, watcher);
            server.send(WORKSPACES, 2);
            watcher.seesWorkspaces("1:Work@A*+", "2:Play@A+!");
            server.send("Work", 5);
            server.send("Play", 1, "7");
            server.send(WORKSPACES, 2);
            server.send("window", 0);
            watcher.seesWorkspaces("7:7@A+!");
            watcher.seesWindows();
            Watcher.awaitRequests(server.requests, "Work 0", "window 0");
        }
    }

    private WaylandServer startRiver() throws IOException {
        return new WaylandServer(
                run.resolve("display"),
                "wl_output A",
                "wl_seat",
                "zriver_status_manager_v1",
                "zriver_control_v1",
                TOPLEVELS);
    }

    private static void sendTagsOfTwoOutputs(WaylandServer river, Watcher watcher) {
        river.send("focus of wl_seat", 0, river.id("A"));
        river.send("tags of A", 0, 0b101);
        river.send("tags of A", 1, new int[] {1, 1 << 31});
        river.send("tags of A", 2, 1 << 31);
        river.plug("wl_output B");
        river.send("tags of B", 0, 2);
        watcher.seesWorkspaces("1:1@A*+", "3:3@A*", "32:32@A+!", "2:2@B*");
    }

    /** Tells of three workspaces, without saying that it is done, and of a window. */
    private static void announce(WaylandServer server, Watcher watcher) {
        server.send(WORKSPACES, 0, server.create("group"));
        server.send("group", 1, server.id("A"));
        List<String> names = List.of("Play", "Work", "Hidden");
        for (int i = 0; i < 3; i++) {
            server.send(WORKSPACES, 1, server.create(names.get(i)));
            server.send(names.get(i), 1, names.get(i));
            server.send(names.get(i), 2, new int[] {2 - i});
            server.send(names.get(i), 3, new int[] {2, 1, 4}[i]);
            server.send("group", 3, server.id(names.get(i)));
        }
        server.send(LIST, 0, server.create("window"));
        server.send("window", 2, "<b>\u00ff");
        server.send("window", 3, "app");
        server.send("window", 1);
        watcher.seesWindows("app/<b>\ufffd@");
    }
}
