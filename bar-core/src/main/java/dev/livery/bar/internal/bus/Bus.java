package dev.livery.bar.internal.bus;

import dev.livery.bar.spi.ProviderContext;
import dev.livery.base.XdgDirs;
import dev.livery.dbus.BusAddress;
import dev.livery.dbus.Connection;
import dev.livery.dbus.Message;
import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/**
 * A place on the session or system bus that outlasts the bus: after a restart it connects again and takes its names
 * back. Any thread may use it. Listeners, methods and the futures' callbacks run on the connection's thread, and must
 * not block.
 */
public final class Bus implements AutoCloseable {
    private static final String SYSTEM_ADDRESS = "unix:path=/var/run/dbus/system_bus_socket";
    private static final long MIN_PAUSE_MILLIS = 50;
    private static final long MAX_PAUSE_MILLIS = 10_000;
    private static final Set<Long> OWNER_REPLIES = Set.of(1L, 4L);

    /** Hears of the bus's comings and goings. */
    public interface Listener {
        /** Called after every connection, the first too. Matches and names have been asked for. */
        default void connected() {}

        default void signalled(Message signal) {}

        /** Called once for each time that the bus is lost, or cannot be reached at the start. */
        default void disconnected(IOException cause) {}
    }

    private final @Nullable String address;
    private final @Nullable String runtimeDirectory;
    private final ExportedObjects objects = new ExportedObjects();
    private final Set<String> names = new LinkedHashSet<>();
    private final Set<String> matches = new LinkedHashSet<>();
    private Listener listener = new Listener() {};
    private @Nullable Connection connection;
    private IOException absence = new IOException("the bus is not connected");
    private long pause = MIN_PAUSE_MILLIS;
    private boolean closed;

    private Bus(@Nullable String address, @Nullable String runtimeDirectory) {
        this.address = address;
        this.runtimeDirectory = runtimeDirectory;
    }

    /** Returns the session bus of these variables, which is not yet opened. */
    public static Bus session(Map<String, String> environment) {
        return new Bus(
                environment.get("DBUS_SESSION_BUS_ADDRESS"),
                new XdgDirs(environment::get).runtimeDir().orElse(null));
    }

    /** Returns the session bus of a provider's environment, which is not yet opened. */
    public static Bus session(ProviderContext context) {
        return new Bus(
                context.environment("DBUS_SESSION_BUS_ADDRESS").orElse(null),
                new XdgDirs(name -> context.environment(name).orElse(""))
                        .runtimeDir()
                        .orElse(null));
    }

    /** Returns the system bus of a provider's environment, which is not yet opened. */
    public static Bus system(ProviderContext context) {
        return new Bus(context.environment("DBUS_SYSTEM_BUS_ADDRESS").orElse(SYSTEM_ADDRESS), null);
    }

    /** Starts to connect, and returns at once. The bus may be used straight away. */
    public Bus open(Listener listener) {
        synchronized (this) {
            this.listener = listener;
        }
        connect();
        return this;
    }

    /** Answers calls of an interface at a path. Introspection, properties and Peer come with it. */
    public void export(String path, BusInterface offered) {
        objects.add(path, offered);
    }

    /**
     * Asks for a name, and queues for it if another program has it: the signal {@code NameAcquired} then tells when it
     * comes. Completes with whether it is ours now, or fails if there is no bus.
     */
    public synchronized CompletableFuture<Boolean> own(String name) {
        names.add(name);
        return call(request(name))
                .thenApply(reply -> OWNER_REPLIES.contains(reply.body().getFirst()));
    }

    /** Has the listener told of the signals that a match rule describes. */
    public synchronized void match(String rule) {
        if (matches.add(rule) && connection != null) {
            connection.addMatch(rule);
        }
    }

    public synchronized void unmatch(String rule) {
        if (matches.remove(rule)) {
            send(Message.busCall("RemoveMatch").with("s", rule));
        }
    }

    /** Sends a signal, or a call whose answer is of no interest. While there is no bus it is dropped. */
    public synchronized void send(Message message) {
        if (connection != null) {
            connection.send(message);
        }
    }

    /** Completes with the reply, or fails with an IOException, which is an ErrorReply if the answer was an error. */
    public synchronized CompletableFuture<Message> call(Message call) {
        if (connection == null) {
            return CompletableFuture.failedFuture(absence);
        }
        CompletableFuture<Message> outcome = new CompletableFuture<>();
        connection.call(call, new Connection.ReplyHandler() {
            @Override
            public void replied(Message reply) {
                outcome.complete(reply);
            }

            @Override
            public void failed(IOException cause) {
                outcome.completeExceptionally(cause);
            }
        });
        return outcome;
    }

    /** Waits a moment until the bus has all that was sent, which {@link #close} would drop. */
    public void flush() {
        try {
            call(Message.busCall("GetId")).get(500, TimeUnit.MILLISECONDS);
        } catch (ExecutionException | TimeoutException _) {
            // Nobody is there to receive it.
        } catch (InterruptedException _) {
            Thread.currentThread().interrupt();
        }
    }

    /** Leaves the bus, which gives up the names. */
    @Override
    public void close() {
        Connection open;
        synchronized (this) {
            closed = true;
            open = connection;
            connection = null;
            notifyAll();
        }
        if (open != null) {
            open.close();
        }
    }

    private static Message request(String name) {
        return Message.busCall("RequestName").with("su", name, 0);
    }

    private void connect() {
        try {
            List<String> sockets = BusAddress.session(address, runtimeDirectory);
            if (sockets.isEmpty()) {
                throw new IOException("DBUS_SESSION_BUS_ADDRESS is not set");
            }
            synchronized (this) {
                if (!closed) {
                    Connection opened = Connection.open(sockets, new Events());
                    connection = opened;
                    matches.forEach(opened::addMatch);
                    names.forEach(name -> opened.send(request(name)));
                }
            }
        } catch (IOException e) {
            // An address that is of no use stays so, but with none the runtime folder may yet get a bus.
            lost(e, runtimeDirectory != null && (address == null || address.isBlank()));
        }
    }

    private synchronized boolean hasFailedBefore() {
        return pause > MIN_PAUSE_MILLIS;
    }

    private synchronized Listener listener() {
        return listener;
    }

    private void lost(IOException cause, boolean mayReturn) {
        boolean news;
        synchronized (this) {
            news = !closed && !hasFailedBefore();
            connection = null;
            absence = cause;
            pause = Math.min(pause * 2, MAX_PAUSE_MILLIS);
        }
        if (news) {
            listener().disconnected(cause);
        }
        if (mayReturn) {
            Thread.ofPlatform().daemon().name("livery-dbus-retry").start(() -> {
                if (backOff()) {
                    connect();
                }
            });
        }
    }

    /** Returns whether to try again. */
    private synchronized boolean backOff() {
        long end = System.nanoTime() + pause * 1_000_000;
        try {
            for (long left = pause * 1_000_000; !closed && left > 0; left = end - System.nanoTime()) {
                TimeUnit.NANOSECONDS.timedWait(this, left);
            }
            return !closed;
        } catch (InterruptedException _) {
            return false;
        }
    }

    private final class Events implements Connection.Listener {
        private boolean greeted;

        @Override
        public void signalled(Message signal) {
            // A bus's first signal is always NameAcquired, for the connection's unique name.
            if (!greeted) {
                greeted = true;
                synchronized (Bus.this) {
                    pause = MIN_PAUSE_MILLIS;
                }
                listener().connected();
            }
            listener().signalled(signal);
        }

        @Override
        public boolean called(Message call) {
            Connection asked;
            synchronized (Bus.this) {
                asked = connection;
            }
            if (asked != null) {
                objects.answer(new Call(call, asked));
            }
            return true;
        }

        @Override
        public void disconnected(IOException cause) {
            lost(cause, true);
        }
    }
}
