package dev.livery.dbus;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.channels.ClosedChannelException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * A connection to a message bus, safe for use from any thread.
 *
 * <p>Two daemon threads own the socket, so only {@link #call(Message, long)} ever blocks, and a frozen bus cannot hold
 * it past its deadline. Listeners and reply handlers run on those threads, in the order of arrival, and must not block.
 */
public final class Connection implements AutoCloseable {
    /** Bytes that may wait for a bus that does not read. */
    private static final int MAX_QUEUED_BYTES = 2 * Wire.MAX_MESSAGE_BYTES;

    /** Receives what the connection did not ask for. */
    public interface Listener {
        default void signalled(Message signal) {}

        /** Returns whether the listener will answer the call; if not, the caller is told that the method is unknown. */
        default boolean called(Message call) {
            return false;
        }

        /** The connection failed or was lost. It is not called after {@link Connection#close()}. */
        default void disconnected(IOException cause) {}
    }

    /** Receives the outcome of one call. */
    public interface ReplyHandler {
        void replied(Message reply);

        /** The cause is an {@link ErrorReply}, or the reason why the connection ended. */
        void failed(IOException cause);
    }

    private final Listener listener;
    private final Queue<byte[]> outbox = new ArrayDeque<>();
    private final Map<Long, ReplyHandler> pending = new HashMap<>();
    private long serial;
    private int queued;
    private boolean sending = true;
    private @Nullable Transport transport;
    private @Nullable IOException ended;

    private Connection(Listener listener) {
        this.listener = listener;
    }

    /**
     * Starts to connect to the first of {@code sockets} that accepts, and returns at once. Messages may be sent straight
     * away; a failure to connect is the outcome of every call.
     */
    public static Connection open(List<String> sockets, Listener listener) {
        Connection connection = new Connection(listener);
        synchronized (connection) {
            // Loading the socket classes is the slow part, so it starts first. The lock keeps Hello at the front.
            connection.new Pump("livery-dbus-send", List.copyOf(sockets), null).start();
            connection.send(Message.busCall("Hello"));
        }
        return connection;
    }

    /** Sends a message whose answer, if any, is of no interest. */
    public void send(Message message) {
        enqueue(message, null);
    }

    /** Sends a call and hands its outcome to {@code handler}, however late it comes. */
    public void call(Message call, ReplyHandler handler) {
        enqueue(call, handler);
    }

    /**
     * Sends a call and waits for its reply.
     *
     * @throws ErrorReply if the answer is an error
     * @throws InterruptedIOException if no answer comes in time; the connection stays usable
     */
    public Message call(Message call, long timeoutMillis) throws IOException {
        PendingCall outcome = new PendingCall();
        long sent = enqueue(call, outcome);
        try {
            return outcome.await(call, timeoutMillis);
        } finally {
            takeHandler(sent);
        }
    }

    /** Subscribes to the signals that a match rule describes, ahead of every message sent afterwards. */
    public void addMatch(String rule) {
        send(Message.busCall("AddMatch").with("s", rule));
    }

    /** Ends the connection, fails the calls that still wait, and drops what has not been sent. */
    @Override
    public void close() {
        end(new IOException("the connection is closed"));
    }

    private long enqueue(Message message, @Nullable ReplyHandler handler) {
        IOException refusal;
        synchronized (this) {
            refusal =
                    ended == null && queued > MAX_QUEUED_BYTES ? new IOException("the bus has stopped reading") : ended;
            if (refusal == null) {
                serial = serial % 0xffff_ffffL + 1;
                byte[] bytes = Wire.encode(message, serial, false);
                outbox.add(bytes);
                queued += bytes.length;
                if (handler != null) {
                    pending.put(serial, handler);
                }
                notifyAll();
                return serial;
            }
        }
        if (handler != null) {
            handler.failed(refusal);
        }
        return 0;
    }

    private synchronized @Nullable ReplyHandler takeHandler(@Nullable Object callSerial) {
        return callSerial instanceof Long number ? pending.remove(number) : null;
    }

    private void sendAll(List<String> sockets) throws IOException, InterruptedException {
        try (Transport opened = Transport.connect(sockets)) {
            synchronized (this) {
                transport = opened;
            }
            opened.sendHandshake();
            Pump receiver = new Pump("livery-dbus-receive", sockets, opened);
            receiver.start();
            try {
                for (byte[] bytes = nextToSend(); bytes != null; bytes = nextToSend()) {
                    opened.send(bytes);
                }
            } catch (IOException e) {
                // The bus hung up. What it sent before that, such as a refusal, explains more than a broken pipe.
                receiver.join(1000);
                throw e;
            }
        }
    }

    private synchronized byte @Nullable [] nextToSend() throws InterruptedException {
        sending = false;
        while (ended == null && outbox.isEmpty()) {
            wait();
        }
        if (ended != null) {
            return null;
        }
        sending = true;
        queued -= outbox.element().length;
        return outbox.remove();
    }

    private void receiveAll(Transport from) throws IOException {
        from.receiveHandshake();
        while (isOpen()) {
            Message message = from.receive();
            try {
                dispatch(message);
            } catch (RuntimeException e) {
                Thread thread = Thread.currentThread();
                thread.getUncaughtExceptionHandler().uncaughtException(thread, e);
            }
        }
    }

    private synchronized boolean isOpen() {
        return ended == null;
    }

    private void dispatch(Message message) {
        if (message.type == Message.SIGNAL) {
            listener.signalled(message);
        } else if (message.type == Message.CALL) {
            if (!listener.called(message) && (message.flags & Message.NO_REPLY_EXPECTED) == 0) {
                send(message.error(ErrorReply.UNKNOWN_METHOD, "no method " + message));
            }
        } else if (message.type == Message.RETURN || message.type == Message.ERROR) {
            ReplyHandler handler = takeHandler(message.fields[Message.REPLY_SERIAL]);
            if (handler != null && message.type == Message.RETURN) {
                handler.replied(message);
            } else if (handler != null) {
                handler.failed(new ErrorReply(message));
            }
        }
    }

    /** Returns whether this was the first reason to end. */
    private boolean end(IOException cause) {
        List<ReplyHandler> waiting;
        Transport open;
        boolean mayBeStuck;
        synchronized (this) {
            if (ended != null) {
                return false;
            }
            ended = cause;
            open = transport;
            mayBeStuck = sending;
            waiting = new ArrayList<>(pending.values());
            pending.clear();
            outbox.clear();
            notifyAll();
        }
        try {
            // A first close takes the JDK 8 ms, so it is left to the sender unless that may be stuck in a write. The
            // receiver cannot be left waiting, since a JVM that exits gives a thread in a system call 300 ms.
            if (open != null && mayBeStuck) {
                open.close();
            } else if (open != null) {
                open.stopReceiving();
            }
        } catch (ClosedChannelException e) {
            // The sender was first.
        } catch (IOException e) {
            cause.addSuppressed(e);
        }
        for (ReplyHandler handler : waiting) {
            handler.failed(cause);
        }
        return true;
    }

    /** Receives from a transport or, given none, connects and sends. */
    private final class Pump extends Thread {
        private final List<String> sockets;
        private final @Nullable Transport source;

        Pump(String name, List<String> sockets, @Nullable Transport source) {
            super(name);
            this.sockets = sockets;
            this.source = source;
            setDaemon(true);
        }

        @Override
        public void run() {
            try {
                if (source == null) {
                    sendAll(sockets);
                } else {
                    receiveAll(source);
                }
            } catch (IOException | InterruptedException e) {
                IOException cause = e instanceof IOException io ? io : new IOException(e);
                if (end(cause)) {
                    listener.disconnected(cause);
                }
            }
        }
    }
}
