package dev.livery.bar.internal.audio;

import static dev.livery.bar.internal.provider.CommandArguments.flag;
import static dev.livery.bar.internal.provider.CommandArguments.number;

import dev.livery.bar.spi.ProviderContext;
import java.io.IOException;
import java.time.Duration;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Follows and sets the default device, on a thread that sleeps in libpulse, through one connection after another. */
final class Mixer {
    private static final int MAX_PERCENT = 150;
    private static final long MIN_PAUSE_MILLIS = 100;
    private static final long MAX_PAUSE_MILLIS = 10_000;
    private static final long COMMAND_TIMEOUT_MILLIS = 900;
    private static final Duration FIRST_READING_TIMEOUT = Duration.ofSeconds(3);

    @FunctionalInterface
    private interface Change {
        boolean make(SoundServer server, Device device) throws IOException;
    }

    private record Request(Change change, CompletableFuture<Boolean> outcome) {}

    private final ProviderContext context;
    private final Direction direction;
    private final MainLoop loop = new MainLoop();
    private final Queue<Request> requests = new ConcurrentLinkedQueue<>();
    private long pause = MIN_PAUSE_MILLIS;
    private boolean published;

    Mixer(ProviderContext context, Direction direction) {
        this.context = context;
        this.direction = direction;
    }

    void start() {
        if (!Libpulse.isInstalled()) {
            context.warn("libpulse.so.0 cannot be loaded; install libpulse, which PipeWire also answers");
            publish(null);
            return;
        }
        context.onCommand("set_volume", arguments -> {
            long percent = Math.clamp(Math.round(number(arguments, "percent")), 0, MAX_PERCENT);
            return submit((server, device) -> server.setVolume(device, percent));
        });
        context.onCommand("set_muted", arguments -> {
            boolean muted = flag(arguments, "muted");
            return submit((server, device) -> server.setMuted(device, muted));
        });
        context.onCommand("toggle_mute", _ -> submit((server, device) -> server.setMuted(device, !device.muted())));
        context.onStop(loop::stop);
        context.after(FIRST_READING_TIMEOUT, this::giveUpOnFirstReading);
        Thread.ofPlatform().daemon().name("livery-pulse-" + direction.noun).start(this::run);
    }

    private boolean submit(Change change) {
        Request request = new Request(change, new CompletableFuture<>());
        requests.add(request);
        loop.wake();
        boolean done = request.outcome()
                .completeOnTimeout(false, COMMAND_TIMEOUT_MILLIS, TimeUnit.MILLISECONDS)
                .join();
        // A frozen server must not get a backlog of volume changes when it thaws.
        requests.remove(request);
        return done;
    }

    private void run() {
        try (loop) {
            while (!loop.isStopped()) {
                attend();
                publish(null);
                for (Request request = requests.poll(); request != null; request = requests.poll()) {
                    request.outcome().complete(false);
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
        try (SoundServer server = new SoundServer(loop, direction)) {
            try {
                server.connect();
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
            if (server.hasChanged() || !requests.isEmpty()) {
                Device device = server.read();
                publish(device);
                pause = MIN_PAUSE_MILLIS;
                Request request = requests.poll();
                if (request != null) {
                    boolean done = device != null && request.change().make(server, device);
                    // Lua's next turn, such as the next notch of the wheel, then starts from the new value.
                    publish(server.read());
                    request.outcome().complete(done);
                }
            } else {
                server.turn();
            }
        }
    }

    private synchronized void giveUpOnFirstReading() {
        if (!published) {
            publish(null);
        }
    }

    private synchronized void publish(@Nullable Device device) {
        published = true;
        context.publish(direction.signals(device));
    }
}
