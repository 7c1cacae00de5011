package dev.livery.shell.internal.instance;

import java.io.Closeable;
import java.io.IOException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One run of a product among others. Whichever holds the lock listens on the socket. The system frees the lock when a
 * process dies, so whoever gets it next knows that a socket which is still there is stale.
 */
public final class Instance implements AutoCloseable {
    private static final Duration RETRY = Duration.ofMillis(20);

    private final String id;
    private final Path configDirectory;
    private final Function<String, @Nullable String> environment;
    /** Closed from the last to the first, so that the lock outlasts the socket. */
    private final List<Closeable> open = new ArrayList<>();

    private @Nullable Seat seat;
    private boolean holdsLock;
    private boolean closed;

    private record Seat(Path socket, FileChannel lock) {}

    /**
     * Where requests go.
     *
     * @param window runs work on the toolkit's thread once there is a window
     */
    public record Receiver(BooleanSupplier hasStarted, Executor window, Consumer<Request> action) {}

    public Instance(String id, Path configDirectory, Function<String, @Nullable String> environment) {
        this.id = id;
        this.configDirectory = configDirectory;
        this.environment = environment;
    }

    /**
     * Gives the request to the running instance. Returns false if this run must open its own window: it is the first, or
     * the other does not answer in time.
     */
    public boolean handOver(Request request, Duration patience) throws IOException {
        Seat place = seat();
        long start = System.nanoTime();
        try {
            while (!tryLock(place.lock())) {
                Handover.Outcome outcome = Handover.attempt(place.socket(), request, patience);
                if (outcome != Handover.Outcome.ABSENT || System.nanoTime() - start > patience.toNanos()) {
                    return outcome == Handover.Outcome.TAKEN;
                }
                Thread.sleep(RETRY);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return false;
    }

    /** Takes requests on another thread: now, or when the instance that takes them has ended. */
    public void listen(Receiver receiver) {
        inBackground(() -> {
            Seat place = seat();
            if (!holdsLock) {
                awaitLock(place.lock());
            }
            ServerSocketChannel server = bind(place.socket());
            while (true) {
                SocketChannel client = keep(server.accept());
                inBackground(() -> serve(client, receiver));
            }
        });
    }

    @Override
    public synchronized void close() {
        closed = true;
        while (!open.isEmpty()) {
            drop(open.getLast());
        }
    }

    private synchronized Seat seat() throws IOException {
        if (seat == null) {
            requireOpen();
            Address address = Address.of(id, configDirectory, environment);
            seat = new Seat(
                    address.socket(),
                    keep(FileChannel.open(address.lock(), StandardOpenOption.CREATE, StandardOpenOption.WRITE)));
        }
        return seat;
    }

    private boolean tryLock(FileChannel lock) throws IOException {
        try {
            holdsLock = lock.tryLock() != null;
            return holdsLock;
        } catch (OverlappingFileLockException e) {
            // The other instance is in this process.
            return false;
        }
    }

    private static void awaitLock(FileChannel lock) throws IOException {
        try {
            lock.lock();
        } catch (OverlappingFileLockException e) {
            throw new IOException("the product runs twice in one process", e);
        }
    }

    private synchronized ServerSocketChannel bind(Path socket) throws IOException {
        requireOpen();
        keep(() -> Files.deleteIfExists(socket));
        Files.deleteIfExists(socket);
        return keep(ServerSocketChannel.open(StandardProtocolFamily.UNIX)).bind(UnixDomainSocketAddress.of(socket));
    }

    private void serve(SocketChannel client, Receiver receiver) {
        try {
            Request request = Request.read(Channels.newInputStream(client));
            if (!receiver.hasStarted().getAsBoolean()) {
                answer(client, Request.STARTING);
            }
            receiver.window().execute(() -> {
                // A sender that has given up has opened the files itself.
                boolean waits = answer(client, Request.TAKEN);
                drop(client);
                if (waits) {
                    receiver.action().accept(request);
                }
            });
        } catch (IOException e) {
            drop(client);
        }
    }

    private static boolean answer(SocketChannel client, byte answer) {
        try {
            return client.write(ByteBuffer.wrap(new byte[] {answer})) == 1;
        } catch (IOException e) {
            return false;
        }
    }

    private void requireOpen() throws IOException {
        if (closed) {
            throw new ClosedChannelException();
        }
    }

    private synchronized <T extends Closeable> T keep(T resource) throws IOException {
        if (closed) {
            resource.close();
        }
        requireOpen();
        open.add(resource);
        return resource;
    }

    private synchronized void drop(Closeable resource) {
        open.remove(resource);
        try {
            resource.close();
        } catch (IOException e) {
            log(e);
        }
    }

    private interface Step {
        void run() throws IOException;
    }

    private void inBackground(Step step) {
        Thread.ofPlatform().daemon().name("livery-instance").start(() -> {
            try {
                step.run();
            } catch (IOException e) {
                log(e);
            }
        });
    }

    private synchronized void log(IOException failure) {
        if (!closed) {
            System.getLogger("dev.livery.shell")
                    .log(System.Logger.Level.WARNING, "other starts cannot reach this window: " + failure);
        }
    }
}
