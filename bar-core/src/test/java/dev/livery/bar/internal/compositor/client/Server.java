package dev.livery.bar.internal.compositor.client;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** A Unix socket on which a test plays the compositor. */
public final class Server implements AutoCloseable {
    @FunctionalInterface
    public interface Conversation {
        void hold(Peer peer) throws IOException;
    }

    /** One client. */
    public record Peer(SocketChannel socket) {
        public ByteBuffer read(int count) throws IOException {
            byte[] bytes = Channels.newInputStream(socket).readNBytes(count);
            if (bytes.length < count) {
                throw new IOException("the client has gone");
            }
            return ByteBuffer.wrap(bytes).order(ByteOrder.nativeOrder());
        }

        /** Returns a request that came in one write. */
        public String request() throws IOException {
            ByteBuffer bytes = ByteBuffer.allocate(4096);
            socket.read(bytes);
            return UTF_8.decode(bytes.flip()).toString().strip();
        }

        public void write(byte[] bytes) {
            try {
                socket.write(ByteBuffer.wrap(bytes));
            } catch (IOException _) {
                // The client may hang up on what it is sent.
            }
        }

        /** Writes each character as one byte, so that a test can break an encoding, and each ' as ". */
        public void write(String text) {
            write(text.replace('\'', '"').getBytes(ISO_8859_1));
        }

        public void awaitEnd() throws IOException {
            Channels.newInputStream(socket).transferTo(OutputStream.nullOutputStream());
        }
    }

    private final Path path;
    private final ServerSocketChannel listener;
    private final Set<SocketChannel> open = ConcurrentHashMap.newKeySet();

    public Server(Path path, Conversation conversation) throws IOException {
        this.path = path;
        Files.createDirectories(path.getParent());
        listener = ServerSocketChannel.open(StandardProtocolFamily.UNIX).bind(UnixDomainSocketAddress.of(path));
        Thread.ofPlatform().daemon().start(() -> {
            try {
                while (listener.isOpen()) {
                    SocketChannel client = listener.accept();
                    open.add(client);
                    Thread.ofPlatform().daemon().start(() -> serve(client, conversation));
                }
            } catch (IOException _) {
                // The test is over.
            }
        });
    }

    /** Hangs up on every client, and goes on listening. */
    public void dropClients() throws IOException {
        for (SocketChannel client : List.copyOf(open)) {
            client.close();
        }
    }

    @Override
    public void close() throws IOException {
        listener.close();
        dropClients();
        Files.delete(path);
    }

    private void serve(SocketChannel client, Conversation conversation) {
        try (client) {
            conversation.hold(new Peer(client));
        } catch (IOException _) {
            // Either side may end the conversation.
        } finally {
            open.remove(client);
        }
    }
}
