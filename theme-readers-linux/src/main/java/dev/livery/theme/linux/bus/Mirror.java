package dev.livery.theme.linux.bus;

import dev.livery.dbus.Connection;
import dev.livery.dbus.ErrorReply;
import dev.livery.dbus.Message;
import dev.livery.dbus.Variant;
import dev.livery.theme.linux.store.Session;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A copy of one service's settings, kept current by its signals. The question to the service is never withdrawn, so an
 * answer that comes too late for a read still reaches the listeners.
 */
abstract class Mirror implements Connection.Listener {
    /** How long a service may hold up reads, counted from when it was first asked. */
    private static final long TIMEOUT_MILLIS = 300;

    final String busName;
    private final String signals;
    private final long created = System.nanoTime();
    private final Map<String, Object> values = new HashMap<>();
    private final List<Runnable> listeners = new ArrayList<>();
    private @Nullable Connection connection;
    private @Nullable String problem;
    private boolean following;
    private boolean settled;
    private volatile boolean lost;

    Mirror(String busName, String signals) {
        this.busName = busName;
        this.signals = signals;
    }

    /** Asks for every value, and calls {@link #settle} when the last answer is in. */
    abstract void ask();

    /** Copies the change that a signal tells of, and returns whether it is one of interest. */
    abstract boolean apply(Message signal);

    final synchronized void connect(List<String> sockets, boolean follow) {
        following = follow;
        connection = Connection.open(sockets, this);
        if (follow) {
            connection.addMatch("type='signal',sender='" + busName + "',interface='" + signals + "'");
            connection.addMatch(
                    "type='signal',sender='org.freedesktop.DBus',member='NameOwnerChanged',arg0='" + busName + "'");
        }
        ask();
    }

    /** Returns the values, waiting for them if the service was asked only just now. */
    final synchronized Map<String, Object> values(Session session) {
        long deadline = Math.min(TIMEOUT_MILLIS, age() + session.timeout(TIMEOUT_MILLIS));
        try {
            for (long left = deadline - age(); !settled && left > 0; left = deadline - age()) {
                wait(left);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        if (!settled) {
            session.report(busName + " has not answered in time; the other sources stand in until it does");
        } else if (problem != null) {
            session.report(busName + ": " + problem);
        }
        return new HashMap<>(values);
    }

    final synchronized void addListener(Runnable listener) {
        listeners.add(listener);
    }

    /** Returns whether any listener is left. */
    final synchronized boolean removeListener(Runnable listener) {
        listeners.remove(listener);
        return !listeners.isEmpty();
    }

    /** Whether the bus has gone, so that nothing more will arrive. */
    final boolean isLost() {
        return lost;
    }

    final void close() {
        connection().close();
    }

    final void call(Message call, Connection.ReplyHandler handler) {
        connection().call(call, handler);
    }

    /** Stores a value, or removes it if it is null. */
    final synchronized void put(String key, @Nullable Object value) {
        if (value == null) {
            values.remove(key);
        } else {
            values.put(key, Variant.unwrap(value));
        }
    }

    /** Replaces all values in one step, so that no read sees a part of them. */
    final synchronized void replace(Map<String, Object> all) {
        values.clear();
        for (Map.Entry<String, Object> entry : all.entrySet()) {
            put(entry.getKey(), entry.getValue());
        }
    }

    /** Ends the wait for an answer. A service that is not installed is no failure. */
    final void settle(@Nullable IOException failure) {
        synchronized (this) {
            if (!following) {
                // Closing here keeps the receiving thread from another read, which would delay the JVM's exit.
                close();
            }
            boolean harmless = failure instanceof ErrorReply reply && reply.isServiceMissing();
            problem = failure == null || harmless ? null : failure.getMessage();
            settled = true;
            notifyAll();
        }
        tellListeners();
    }

    @Override
    public final void signalled(Message signal) {
        if (signal.member().equals("NameOwnerChanged") && signal.signature().equals("sss")) {
            forget();
            if (signal.body().get(2).equals("")) {
                settle(null);
            } else {
                ask();
            }
        } else if (signal.interfaceName().equals(signals) && apply(signal)) {
            tellListeners();
        }
    }

    @Override
    public final void disconnected(IOException cause) {
        lost = true;
        forget();
        settle(cause);
    }

    private synchronized void forget() {
        values.clear();
    }

    private void tellListeners() {
        List<Runnable> current;
        synchronized (this) {
            current = new ArrayList<>(listeners);
        }
        for (Runnable listener : current) {
            listener.run();
        }
    }

    private synchronized Connection connection() {
        if (connection == null) {
            throw new IllegalStateException("not connected");
        }
        return connection;
    }

    private long age() {
        return (System.nanoTime() - created) / 1_000_000;
    }
}
