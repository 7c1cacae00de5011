package dev.livery.theme.linux.dialog;

import dev.livery.dbus.Connection;
import dev.livery.dbus.Message;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

/** One request to the portal, on a connection of its own. The portal ends the requests of a caller that leaves. */
final class PortalRequest implements AutoCloseable {
    static final String PORTAL = "org.freedesktop.portal.Desktop";
    private static final String REQUEST = "org.freedesktop.portal.Request";

    private static final long CLOSE_MILLIS = 1000;

    record Response(long code, Map<?, ?> results) {}

    /** An empty one says that the bus has gone. A signal waits here, since it may come before its request's path. */
    private final BlockingQueue<Optional<Message>> signals = new LinkedBlockingQueue<>();

    private final Connection connection;
    private final long replyMillis;

    PortalRequest(List<String> sockets, long replyMillis) {
        this.replyMillis = replyMillis;
        connection = Connection.open(sockets, new Connection.Listener() {
            @Override
            public void signalled(Message signal) {
                signals.add(Optional.of(signal));
            }

            @Override
            public void disconnected(IOException cause) {
                signals.add(Optional.empty());
            }
        });
        connection.addMatch("type='signal',interface='" + REQUEST + "',member='Response'");
        connection.addMatch(
                "type='signal',sender='org.freedesktop.DBus',member='NameOwnerChanged',arg0='" + PORTAL + "'");
    }

    Message call(Message call) throws IOException, InterruptedException {
        try {
            return connection.call(call, replyMillis);
        } catch (InterruptedIOException e) {
            if (Thread.interrupted()) {
                throw new InterruptedException();
            }
            throw e;
        }
    }

    /** Waits for as long as the user takes. {@code reply} is the portal's to the call that began the request. */
    Response await(Message reply) throws IOException, InterruptedException {
        if (!reply.signature().equals("o")) {
            throw new IOException("the portal did not name its request");
        }
        String path = (String) reply.body().get(0);
        try {
            while (true) {
                Message signal = signals.take().orElseThrow(() -> new IOException("the session bus has gone"));
                List<Object> body = signal.body();
                if (signal.member().equals("NameOwnerChanged") && body.indexOf(reply.sender()) == 1) {
                    throw new IOException("the portal has ended");
                }
                if (signal.sender().equals(reply.sender()) && signal.path().equals(path)) {
                    if (!signal.signature().equals("ua{sv}")) {
                        throw new IOException("the portal's response has the signature " + signal.signature());
                    }
                    return new Response((Long) body.get(0), (Map<?, ?>) body.get(1));
                }
            }
        } catch (InterruptedException cancelled) {
            try {
                connection.call(Message.call(reply.sender(), path, REQUEST, "Close"), CLOSE_MILLIS);
            } catch (IOException e) {
                cancelled.addSuppressed(e);
            }
            throw cancelled;
        }
    }

    @Override
    public void close() {
        connection.close();
    }
}
