package dev.livery.dbus;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.EOFException;
import java.io.IOException;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.ByteChannel;
import java.nio.channels.SocketChannel;
import java.util.Arrays;
import java.util.List;

/** A blocking, authenticated socket. One thread may send while another receives. */
final class Transport implements AutoCloseable {
    /**
     * The whole client side of the handshake, sent without waiting for answers. The empty DATA asks the bus to take our
     * identity from the socket, which spares finding the user id.
     */
    private static final String HANDSHAKE = "\0AUTH EXTERNAL\r\nDATA\r\nBEGIN\r\n";

    private static final int MAX_LINE_LENGTH = 512;

    private final ByteChannel channel;
    private final ByteBuffer input = ByteBuffer.allocate(8192).limit(0);

    private Transport(ByteChannel channel) {
        this.channel = channel;
    }

    /** Connects to the first socket that accepts. */
    static Transport connect(List<String> sockets) throws IOException {
        IOException failure = new IOException("there is no bus to connect to");
        for (String socket : sockets) {
            try {
                return new Transport(
                        socket.startsWith(AbstractSockets.MARK)
                                ? AbstractSockets.installed().orElseThrow().connect(socket.substring(1))
                                : SocketChannel.open(UnixDomainSocketAddress.of(socket)));
            } catch (IOException | IllegalArgumentException | UnsupportedOperationException e) {
                failure = new IOException(
                        "cannot connect to the bus at " + socket.replace(AbstractSockets.MARK, "@") + ": "
                                + e.getMessage(),
                        e);
            }
        }
        throw failure;
    }

    void sendHandshake() throws IOException {
        send(HANDSHAKE.getBytes(US_ASCII));
    }

    void receiveHandshake() throws IOException {
        String line = line();
        if (line.startsWith("DATA")) {
            line = line();
        }
        if (!line.startsWith("OK ")) {
            throw new IOException("the bus refused authentication: " + line);
        }
    }

    void send(byte[] bytes) throws IOException {
        ByteBuffer buffer = ByteBuffer.wrap(bytes);
        while (buffer.hasRemaining()) {
            channel.write(buffer);
        }
    }

    /** Any program on the bus can send a message that is too large, which must not cost us the connection. */
    Message receive() throws IOException {
        byte[] bytes = fill(new byte[Wire.PREFIX], 0);
        for (int body = Wire.oversizedBody(bytes); body > 0; body = Wire.oversizedBody(bytes)) {
            Arrays.fill(bytes, 4, 8, (byte) 0);
            Message refused = Wire.withoutBody(fill(Arrays.copyOf(bytes, Wire.length(bytes)), Wire.PREFIX));
            byte[] waste = new byte[input.capacity()];
            for (int left = body; left > 0; left -= waste.length) {
                fill(waste, Math.max(0, waste.length - left));
            }
            if (refused.type == Message.ERROR || refused.type == Message.CALL) {
                return refused.type == Message.CALL ? refused.with("") : refused;
            }
            fill(bytes, 0);
        }
        return Wire.decode(fill(Arrays.copyOf(bytes, Wire.length(bytes)), Wire.PREFIX));
    }

    private String line() throws IOException {
        StringBuilder line = new StringBuilder();
        byte[] next = new byte[1];
        while (line.length() < MAX_LINE_LENGTH && fill(next, 0)[0] != '\n') {
            line.append((char) (next[0] & 0xff));
        }
        return line.toString().strip();
    }

    private byte[] fill(byte[] bytes, int from) throws IOException {
        int at = from;
        while (at < bytes.length) {
            if (!input.hasRemaining()) {
                if (channel.read(input.clear()) < 0) {
                    throw new EOFException("the bus closed the connection");
                }
                input.flip();
            }
            int count = Math.min(input.remaining(), bytes.length - at);
            input.get(bytes, at, count);
            at += count;
        }
        return bytes;
    }

    /** Wakes the receiver with the end of its input. */
    void stopReceiving() throws IOException {
        if (channel instanceof SocketChannel socket) {
            socket.shutdownInput();
        } else {
            channel.close();
        }
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
