package dev.livery.bar.internal.compositor.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.SocketChannel;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A Unix socket on which no wait and no message is unbounded. */
public final class Link implements Closeable {
    /** The tree of a thousand windows takes a tenth of this. */
    static final int MAX_MESSAGE_BYTES = 16 << 20;

    private static final long TIMEOUT_NANOS = 5_000_000_000L;
    private static final int CHUNK = 16_384;

    private final SocketChannel socket;
    private final Selector selector;
    private byte[] bytes = new byte[CHUNK];
    private int start;
    private int end;
    /** How many of the unread bytes are known to hold no line break. */
    private int searched;

    private long deadline;

    private Link(SocketChannel socket) throws IOException {
        this.socket = socket;
        selector = Selector.open();
    }

    static Link open(Path path) throws IOException {
        SocketChannel socket = SocketChannel.open(StandardProtocolFamily.UNIX);
        try {
            socket.configureBlocking(false);
            if (!socket.connect(UnixDomainSocketAddress.of(path)) && !socket.finishConnect()) {
                throw new IOException("it is busy");
            }
            return new Link(socket);
        } catch (IOException e) {
            socket.close();
            throw new IOException(path + ": " + e.getMessage(), e);
        }
    }

    /** Waits for bytes, for {@link #wake} or for the time, of which 0 is no limit, and takes in what has come. */
    public void receive(long millis) throws IOException {
        await(SelectionKey.OP_READ, millis);
        if (!fill()) {
            throw new EOFException("it closed the connection");
        }
    }

    /** Ends the wait in {@link #receive}, or the next one. Any thread may call it. */
    public void wake() {
        selector.wakeup();
    }

    /** Sends a request. The time for its reply starts now. */
    void send(byte[] message) throws IOException {
        deadline = System.nanoTime() + TIMEOUT_NANOS;
        ByteBuffer rest = ByteBuffer.wrap(message);
        for (socket.write(rest); rest.hasRemaining(); socket.write(rest)) {
            await(SelectionKey.OP_WRITE, millisLeft());
        }
    }

    /** Waits for more of a reply. */
    void receiveReply() throws IOException {
        receive(millisLeft());
    }

    /** Returns a reply that ends when the compositor hangs up. */
    byte[] replyToEnd() throws IOException {
        while (fill()) {
            await(SelectionKey.OP_READ, millisLeft());
        }
        return take(end - start);
    }

    String replyLine() throws IOException {
        while (true) {
            String line = line();
            if (line != null) {
                return line;
            }
            receiveReply();
        }
    }

    /** Takes the next line, if all of it has come. */
    @Nullable
    String line() {
        for (; start + searched < end; searched++) {
            if (bytes[start + searched] == '\n') {
                int length = searched;
                return new String(take(length + 1), 0, length, UTF_8);
            }
        }
        return null;
    }

    /** Returns the unread bytes, without taking them. */
    ByteBuffer peek() {
        return ByteBuffer.wrap(bytes, start, end - start).slice().order(ByteOrder.nativeOrder());
    }

    byte[] take(int count) {
        byte[] taken = Arrays.copyOfRange(bytes, start, start + count);
        start += count;
        searched = 0;
        return taken;
    }

    @Override
    public void close() throws IOException {
        try (socket) {
            selector.close();
        }
    }

    private boolean fill() throws IOException {
        int unread = end - start;
        if (unread > MAX_MESSAGE_BYTES) {
            throw tooLarge();
        }
        if (end == bytes.length || (unread == 0 && bytes.length > 4 * CHUNK)) {
            bytes = Arrays.copyOfRange(bytes, start, start + Math.max(CHUNK, 2 * unread));
            start = 0;
            end = unread;
        }
        int count = socket.read(ByteBuffer.wrap(bytes, end, Math.min(bytes.length - end, 4 * CHUNK)));
        end += Math.max(0, count);
        return count >= 0;
    }

    static IOException tooLarge() {
        return new IOException("it sent a message of more than " + (MAX_MESSAGE_BYTES >> 20) + " MiB");
    }

    private void await(int operation, long millis) throws IOException {
        socket.register(selector, operation);
        selector.select(millis);
        selector.selectedKeys().clear();
        if (Thread.currentThread().isInterrupted()) {
            throw new InterruptedIOException();
        }
    }

    private long millisLeft() throws IOException {
        long left = (deadline - System.nanoTime()) / 1_000_000;
        if (left <= 0) {
            throw new IOException("it did not answer within " + TIMEOUT_NANOS / 1_000_000_000 + " seconds");
        }
        return left;
    }
}
