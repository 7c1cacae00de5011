package dev.livery.bar.internal.privacy;

import dev.livery.bar.spi.ProviderContext;
import java.io.EOFException;
import java.io.IOException;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.SocketChannel;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Follows PipeWire's registry over its socket, through one connection after another. Before version 1.4 libpipewire has
 * these calls only as C macros, and the registry takes four messages of the protocol.
 */
final class PipeWire {
    private static final int VERSION = 3;
    private static final int HEADER = 16;
    private static final long MIN_PAUSE_MILLIS = 100;
    private static final long MAX_PAUSE_MILLIS = 10_000;

    // The objects, then their methods, then their events.
    private static final int CORE = 0;
    private static final int CLIENT = 1;
    private static final int REGISTRY = 2;
    private static final int HELLO = 1;
    private static final int SYNC = 2;
    private static final int PONG = 3;
    private static final int GET_REGISTRY = 5;
    private static final int UPDATE_PROPERTIES = 2;
    private static final int DONE = 1;
    private static final int PING = 2;
    private static final int GLOBAL = 0;
    private static final int GLOBAL_REMOVE = 1;

    private final ProviderContext context;
    private final Consumer<Optional<VideoGraph.Viewers>> listener;
    private long pause = MIN_PAUSE_MILLIS;

    /** The listener is called on a thread of this class, with nothing while there is no server. */
    PipeWire(ProviderContext context, Consumer<Optional<VideoGraph.Viewers>> listener) {
        this.context = context;
        this.listener = listener;
    }

    void start() {
        Path socket = Path.of(context.environment("PIPEWIRE_RUNTIME_DIR")
                        .or(() -> context.environment("XDG_RUNTIME_DIR"))
                        .orElse("/run/pipewire"))
                .resolve(context.environment("PIPEWIRE_REMOTE").orElse("pipewire-0"));
        Thread thread = Thread.ofPlatform().daemon().name("livery-pipewire").start(() -> run(socket));
        context.onStop(thread::interrupt);
    }

    private void run(Path socket) {
        try {
            while (true) {
                try (SocketChannel channel = SocketChannel.open(UnixDomainSocketAddress.of(socket))) {
                    follow(channel);
                } catch (IOException _) {
                    listener.accept(Optional.empty());
                }
                Thread.sleep(pause);
                pause = Math.min(2 * pause, MAX_PAUSE_MILLIS);
            }
        } catch (InterruptedException _) {
            // The provider has stopped.
        }
    }

    private void follow(SocketChannel channel) throws IOException {
        send(channel, CORE, HELLO, Pod.struct(VERSION));
        // The server grants a client nothing until it has sent its properties.
        send(channel, CLIENT, UPDATE_PROPERTIES, Pod.struct(Pod.struct(1, "application.name", "Livery bar")));
        send(channel, CORE, GET_REGISTRY, Pod.struct(VERSION, REGISTRY));
        send(channel, CORE, SYNC, Pod.struct(CORE, 0));
        VideoGraph graph = new VideoGraph();
        boolean listed = false;
        VideoGraph.Viewers told = null;
        while (true) {
            ByteBuffer header = read(channel, HEADER);
            int object = header.getInt(0);
            int event = header.getInt(4) >>> 24;
            Pod message = new Pod(read(channel, header.getInt(4) & 0xffffff));
            if (object == REGISTRY) {
                update(graph, event, message);
            } else if (object == CORE && event == PING) {
                Pod ping = message.fields();
                send(channel, CORE, PONG, Pod.struct(ping.integer(), ping.integer()));
            } else if (object == CORE && event == DONE) {
                listed = true;
                pause = MIN_PAUSE_MILLIS;
            }
            if (listed && !graph.viewers().equals(told)) {
                told = graph.viewers();
                listener.accept(Optional.of(told));
            }
        }
    }

    private void update(VideoGraph graph, int event, Pod message) throws IOException {
        try {
            Pod fields = message.fields();
            if (event == GLOBAL) {
                int id = fields.integer();
                fields.integer(); // The permissions.
                String type = fields.string();
                fields.integer(); // The version.
                graph.add(id, type, fields.dictionary());
            } else if (event == GLOBAL_REMOVE) {
                graph.remove(fields.integer());
            }
        } catch (IOException e) {
            context.warn("PipeWire's registry cannot be read: " + e.getMessage());
            throw e;
        }
    }

    private static void send(SocketChannel channel, int object, int method, byte[] arguments) throws IOException {
        ByteBuffer message = Pod.buffer(HEADER + arguments.length)
                .putInt(0, object)
                .putInt(4, method << 24 | arguments.length)
                .put(HEADER, arguments);
        while (message.hasRemaining()) {
            channel.write(message);
        }
    }

    private static ByteBuffer read(SocketChannel channel, int size) throws IOException {
        ByteBuffer bytes = Pod.buffer(size);
        while (bytes.hasRemaining()) {
            if (channel.read(bytes) < 0) {
                throw new EOFException("PipeWire has closed the connection");
            }
        }
        return bytes.flip();
    }
}
