package dev.livery.bar.internal.audio;

import dev.livery.bar.spi.ProviderContext;
import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * Follows something of the sound server's, on a thread that sleeps in libpulse, through one connection after another.
 *
 * @param <T> what is read after each event
 */
final class SoundThread<T> {
    private static final long MIN_PAUSE_MILLIS = 100;
    private static final long MAX_PAUSE_MILLIS = 10_000;
    private static final long COMMAND_TIMEOUT_MILLIS = 900;
    private static final Duration FIRST_READING_TIMEOUT = Duration.ofSeconds(3);

    @FunctionalInterface
    interface Reader<T> {
        Optional<T> read(SoundServer server) throws IOException;
    }

    @FunctionalInterface
    interface Change<T> {
        /** Returns how to tell a reading that shows the change, or nothing if the server did not accept it. */
        Optional<Predicate<T>> make(SoundServer server, T now) throws IOException;
    }

    private record Request<T>(Change<T> change, CompletableFuture<Optional<Predicate<T>>> outcome) {}

    private final ProviderContext context;
    private final String name;
    private final int events;
    private final Reader<T> reader;
    private final Consumer<Optional<T>> listener;
    private final MainLoop loop = new MainLoop();
    private final Queue<Request<T>> requests = new ConcurrentLinkedQueue<>();
    private long pause = MIN_PAUSE_MILLIS;
    private boolean started;
    private boolean published;
    private Optional<T> latest = Optional.empty();

    /** {@code events} is a subscription mask. The listener gets nothing while there is no server. */
    SoundThread(ProviderContext context, String name, int events, Reader<T> reader, Consumer<Optional<T>> listener) {
        this.context = context;
        this.name = name;
        this.events = events;
        this.reader = reader;
        this.listener = listener;
    }

    static <T> Optional<Predicate<T>> accepted(boolean accepted, Predicate<T> shows) {
        return accepted ? Optional.of(shows) : Optional.empty();
    }

    void start() {
        if (!Libpulse.isInstalled()) {
            context.warn("libpulse.so.0 cannot be loaded; install libpulse, which PipeWire also answers");
            publish(Optional.empty());
            return;
        }
        started = true;
        context.onStop(loop::stop);
        context.after(FIRST_READING_TIMEOUT, this::giveUpOnFirstReading);
        Thread.ofPlatform().daemon().name("livery-pulse-" + name).start(this::run);
    }

    /** Makes a change to what a fresh reading finds, and returns whether the server did it in time. */
    boolean submit(Change<T> change) throws InterruptedException {
        long end = System.nanoTime() + COMMAND_TIMEOUT_MILLIS * 1_000_000;
        if (!started) {
            return false;
        }
        Request<T> request = new Request<>(change, new CompletableFuture<>());
        requests.add(request);
        loop.wake();
        Optional<Predicate<T>> shows = request.outcome()
                .completeOnTimeout(Optional.empty(), COMMAND_TIMEOUT_MILLIS, TimeUnit.MILLISECONDS)
                .join();
        // A frozen server must not get a backlog of volume changes when it thaws.
        requests.remove(request);
        if (shows.isPresent()) {
            await(shows.get(), end);
        }
        return shows.isPresent();
    }

    /** PipeWire answers before its session manager has acted, and the next order must start from the result. */
    private synchronized void await(Predicate<T> shows, long end) throws InterruptedException {
        while (latest.filter(shows.negate()).isPresent() && end - System.nanoTime() > 0) {
            TimeUnit.NANOSECONDS.timedWait(this, end - System.nanoTime());
        }
    }

    private void run() {
        try (loop) {
            while (!loop.isStopped()) {
                attend();
                publish(Optional.empty());
                for (Request<T> request = requests.poll(); request != null; request = requests.poll()) {
                    request.outcome().complete(Optional.empty());
                }
                loop.sleep(loop.isStopped() ? 0 : pause);
                pause = Math.min(2 * pause, MAX_PAUSE_MILLIS);
            }
        } catch (IOException | InterruptedException | RuntimeException | LinkageError e) {
            context.post(() -> {
                throw new IOException("libpulse failed: " + e, e);
            });
        }
    }

    /** Returns when there is no server, or no longer. */
    private void attend() throws IOException {
        try (SoundServer server = new SoundServer(loop)) {
            try {
                server.connect(events);
                follow(server);
            } catch (IOException e) {
                if (server.wasRefused()) {
                    context.warn("the sound server cannot be used: " + e.getMessage());
                }
            }
        }
    }

    private void follow(SoundServer server) throws IOException {
        while (!loop.isStopped()) {
            if (server.takeChange() || !requests.isEmpty()) {
                Optional<T> now = reader.read(server);
                publish(now);
                pause = MIN_PAUSE_MILLIS;
                Request<T> request = requests.poll();
                if (request != null) {
                    Optional<Predicate<T>> shows =
                            now.isPresent() ? make(request.change(), server, now.get()) : Optional.empty();
                    // Lua's next turn, such as the next notch of the wheel, then starts from the new value.
                    publish(reader.read(server));
                    request.outcome().complete(shows);
                }
            } else {
                server.turn();
            }
        }
    }

    private Optional<Predicate<T>> make(Change<T> change, SoundServer server, T now) throws IOException {
        try {
            return change.make(server, now);
        } catch (IllegalArgumentException e) {
            context.warn(String.valueOf(e.getMessage()));
            return Optional.empty();
        }
    }

    private synchronized void giveUpOnFirstReading() {
        if (!published) {
            publish(Optional.empty());
        }
    }

    private synchronized void publish(Optional<T> now) {
        published = true;
        latest = now;
        listener.accept(now);
        notifyAll();
    }
}
