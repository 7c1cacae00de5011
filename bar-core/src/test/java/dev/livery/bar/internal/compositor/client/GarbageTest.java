package dev.livery.bar.internal.compositor.client;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.livery.bar.internal.compositor.model.Toplevel;
import dev.livery.testdesktop.Fuzz;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whatever a compositor sends, a client either makes sense of it or says that the connection is broken. */
@Tag("fuzz")
class GarbageTest {
    private static final String NIRI = """
            {"WorkspacesChanged":{"workspaces":[{"id":5,"idx":1,"name":null,"output":"A","is_active":true,"is_focused":true}]}}
            {"WindowsChanged":{"windows":[{"id":9,"title":"t","app_id":"a","workspace_id":5,"is_focused":true}]}}
            {"KeyboardLayoutsChanged":{"keyboard_layouts":{"names":["x"],"current_idx":0}}}
            {"WorkspaceActivated":{"id":5,"focused":true}}
            """;
    private static final String SWAY = """
            {"type":"output","name":"A","nodes":[{"id":2,"type":"workspace","name":"1","focus":[3],"nodes":[{"id":3,"pid":1,"name":"t"}]}]}""";

    @TempDir
    Path folder;

    private final AtomicReference<byte[]> next = new AtomicReference<>();

    private interface Reader {
        Backend read(Link link) throws IOException;
    }

    @Test
    void niri() throws IOException {
        fuzz(("{\"Ok\":\"Handled\"}\n" + NIRI).getBytes(UTF_8), link -> new NiriBackend(link, folder));
    }

    @Test
    void swaysFramesAndTree() throws IOException {
        ByteArrayOutputStream replies = new ByteArrayOutputStream();
        for (String reply : List.of("{}", "[{\"num\":1,\"name\":\"1\",\"output\":\"A\"}]", SWAY)) {
            replies.writeBytes(ByteBuffer.allocate(14)
                    .order(ByteOrder.nativeOrder())
                    .put("i3-ipc".getBytes(UTF_8))
                    .putInt(reply.length())
                    .array());
            replies.writeBytes(reply.getBytes(UTF_8));
        }
        fuzz(replies.toByteArray(), link -> new SwayBackend(link, link));
    }

    @Test
    void hyprlandsEvents() throws IOException {
        Path requests = folder.resolve("requests");
        try (Server _ = new Server(
                requests, peer -> peer.write(peer.request().equals("j/clients") ? "[{'address':'0xa'}]" : "{}"))) {
            fuzz(
                    "urgent>>a\nactivelayout>>k,us\nactivewindowv2>>\nclosewindow>>a\n".getBytes(UTF_8),
                    link -> new HyprlandBackend(link, requests));
        }
    }

    @Test
    void hyprlandsReplies() throws IOException {
        String replies = """
                devices={"keyboards":[{"main":true,"active_keymap":"us"}]}
                monitors=[{"name":"A","focused":true,"activeWorkspace":{"id":1,"name":"1"}}]
                workspaces=[{"id":1,"name":"1","monitor":"A"},{"id":-98,"name":"special:s","monitor":"A"}]
                activewindow={"address":"0xa"}
                clients=[{"address":"0xa","mapped":true,"class":"c","title":"t","workspace":{"id":1,"name":"1"}}]
                """;
        AtomicReference<String> told = new AtomicReference<>("");
        Path requests = folder.resolve("requests");
        Path events = folder.resolve("events");
        try (Server _ = new Server(requests, peer -> {
                    String key = peer.request().replace("j/", "") + "=";
                    told.get()
                            .lines()
                            .filter(line -> line.startsWith(key))
                            .forEach(line -> peer.write(line.substring(key.length())));
                });
                Server _ = new Server(events, Server.Peer::awaitEnd);
                Link link = Link.open(events)) {
            Fuzz.rounds(100).allowing(IOException.class).texts(List.of(replies), damaged -> {
                told.set(damaged);
                List<Toplevel> windows =
                        new HyprlandBackend(link, requests).snapshot().windows();
                assertThat(!damaged.equals(replies) || windows.size() == 1).isTrue();
            });
        }
    }

    @Test
    void wayland() throws IOException {
        int own = 0xff000000;
        ByteArrayOutputStream events = new ByteArrayOutputStream();
        Stream.of(
                        WaylandServer.message(2, 0, 1, "wl_output", 4),
                        WaylandServer.message(2, 0, 2, ForeignToplevels.MANAGER, 3),
                        WaylandServer.message(2, 0, 3, ExtWorkspaces.MANAGER, 1),
                        WaylandServer.message(3, 0, 0),
                        WaylandServer.message(1, 1, 99))
                .forEach(events::writeBytes);
        // The objects exist once the client has bound them, which is after the first round trip.
        ByteArrayOutputStream later = new ByteArrayOutputStream();
        Stream.of(
                        WaylandServer.message(4, 4, "A"),
                        WaylandServer.message(5, 0, own),
                        WaylandServer.message(own, 0, "title"),
                        WaylandServer.message(own, 2, 4),
                        WaylandServer.message(own, 4, new int[] {2}),
                        WaylandServer.message(own, 5),
                        WaylandServer.message(6, 0, own + 1),
                        WaylandServer.message(6, 1, own + 2),
                        WaylandServer.message(own + 1, 3, own + 2),
                        WaylandServer.message(own + 2, 1, "1"),
                        WaylandServer.message(own + 2, 2, new int[] {1, 2}),
                        WaylandServer.message(6, 2),
                        WaylandServer.message(7, 0, 0),
                        WaylandServer.message(2, 1, 1))
                .forEach(later::writeBytes);
        Path socket = folder.resolve("socket");
        try (Server _ = new Server(socket, peer -> {
            peer.read(24);
            peer.write(events.toByteArray());
            // Three bindings and the second round trip.
            for (int i = 0; i < 4; i++) {
                peer.read((peer.read(8).getInt(4) >>> 16) - 8);
            }
            play(peer);
        })) {
            run(socket, later.toByteArray(), link -> {
                Wire wire = new Wire(link);
                return new GenericBackend(wire, new Registry(wire));
            });
        }
    }

    @Test
    void anEndlessMessageAndEndlessNestingAreRefused() throws IOException {
        assertThatThrownBy(() -> Json.parse("[".repeat(100_000)))
                .isInstanceOf(IOException.class)
                .hasMessageContaining("nesting depth");
        Path socket = folder.resolve("socket");
        try (Server _ = new Server(socket, peer -> peer.write(new byte[2 * Link.MAX_MESSAGE_BYTES]));
                Link link = Link.open(socket)) {
            assertThatThrownBy(() -> new NiriBackend(link, socket)).hasMessage("it sent a message of more than 16 MiB");
        }
    }

    private void fuzz(byte[] sound, Reader reader) throws IOException {
        Path socket = folder.resolve("socket");
        try (Server _ = new Server(socket, this::play)) {
            run(socket, sound, reader);
        }
    }

    private void play(Server.Peer peer) throws IOException {
        peer.write(next.get());
        peer.socket().shutdownOutput();
        peer.awaitEnd();
    }

    /** The first round is sound, and must give a snapshot with something in it. */
    private void run(Path socket, byte[] sound, Reader reader) {
        Fuzz.rounds(100).bytes(List.of(sound), bytes -> {
            next.set(bytes);
            List<Toplevel> seen = new ArrayList<>();
            try (Link link = Link.open(socket)) {
                assertThatThrownBy(() -> {
                            Backend backend = reader.read(link);
                            while (true) {
                                seen.addAll(backend.snapshot().windows());
                                backend.processEvents();
                                seen.addAll(backend.snapshot().windows());
                                link.receive(0);
                            }
                        })
                        .isInstanceOf(IOException.class);
            }
            assertThat(!Arrays.equals(bytes, sound) || !seen.isEmpty())
                    .as("the sound messages give a window")
                    .isTrue();
        });
    }
}
