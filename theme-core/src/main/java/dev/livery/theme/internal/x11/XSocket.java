package dev.livery.theme.internal.x11;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.SocketAddress;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.CancelledKeyException;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.ClosedSelectorException;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.SocketChannel;

/** A socket with a deadline, which a Unix socket's own calls cannot have. Any thread may close it. */
final class XSocket implements Closeable {
    private final SocketAddress address;
    private final Selector selector;
    private final SocketChannel channel;
    private boolean hasDeadline;
    private long deadline;

    XSocket(SocketAddress address) throws IOException {
        this.address = address;
        selector = Selector.open();
        try {
            channel = address instanceof UnixDomainSocketAddress
                    ? SocketChannel.open(StandardProtocolFamily.UNIX)
                    : SocketChannel.open();
        } catch (IOException e) {
            selector.close();
            throw e;
        }
    }

    void setDeadline(long millisFromNow) {
        hasDeadline = true;
        deadline = System.nanoTime() + millisFromNow * 1_000_000;
    }

    void clearDeadline() {
        hasDeadline = false;
    }

    void connect() throws IOException {
        channel.configureBlocking(false);
        for (boolean connected = channel.connect(address); !connected; connected = channel.finishConnect()) {
            await(SelectionKey.OP_CONNECT);
        }
    }

    /** Sends the whole buffer, whatever its position. */
    void write(ByteBuffer bytes) throws IOException {
        bytes.clear();
        while (bytes.hasRemaining()) {
            if (channel.write(bytes) == 0) {
                await(SelectionKey.OP_WRITE);
            }
        }
    }

    ByteBuffer read(int length) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(length);
        while (bytes.hasRemaining()) {
            int count = channel.read(bytes);
            if (count < 0) {
                throw new EOFException("the X server closed the connection");
            } else if (count == 0) {
                await(SelectionKey.OP_READ);
            }
        }
        return bytes.flip();
    }

    @Override
    public void close() throws IOException {
        try (channel) {
            selector.close();
        }
    }

    private void await(int operation) throws IOException {
        long millis = hasDeadline ? (deadline - System.nanoTime()) / 1_000_000 : 0;
        if ((hasDeadline && millis <= 0) || Thread.currentThread().isInterrupted()) {
            throw new InterruptedIOException("the X server has not answered in time");
        }
        try {
            channel.register(selector, operation);
            selector.select(millis);
            selector.selectedKeys().clear();
        } catch (ClosedSelectorException | CancelledKeyException e) {
            throw (IOException) new ClosedChannelException().initCause(e);
        }
    }
}
