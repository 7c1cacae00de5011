package dev.livery.bar.internal.compositor;

import dev.livery.bar.internal.compositor.client.Backend;
import dev.livery.bar.internal.compositor.client.Detection;
import dev.livery.bar.internal.compositor.client.Link;
import dev.livery.bar.internal.compositor.model.Snapshot;
import dev.livery.bar.internal.compositor.model.Toplevel;
import dev.livery.bar.internal.compositor.model.WindowAction;
import dev.livery.bar.internal.compositor.model.Workspace;
import dev.livery.bar.internal.loop.Messages;
import dev.livery.bar.internal.loop.Services;
import dev.livery.theme.Subscription;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The one connection to the compositor, kept up by a thread of its own. Any thread may call it, and no call waits. */
public final class Compositor implements AutoCloseable {
    private static final long MIN_RETRY_MILLIS = 100;
    private static final long MAX_RETRY_MILLIS = 10_000;
    private static final long FRAME_MILLIS = 16;
    private static final int MAX_REQUESTS = 64;

    @FunctionalInterface
    private interface Request {
        void sendTo(Backend backend) throws IOException, Backend.RefusedException;
    }

    private final Services services;
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private final Queue<Request> requests = new ArrayBlockingQueue<>(MAX_REQUESTS);
    private final Thread thread =
            Thread.ofPlatform().daemon().name("livery-compositor-client").unstarted(this::run);
    private volatile Snapshot snapshot = Snapshot.NONE;
    private volatile @Nullable Link link;
    private String lastFault = "";

    private Compositor(Services services) {
        this.services = services;
    }

    /** Returns the shared client, which connects on the first call. */
    public static Compositor of(Services services) {
        return services.get(Compositor.class, same -> {
            Compositor compositor = new Compositor(same);
            compositor.thread.start();
            return compositor;
        });
    }

    public Snapshot snapshot() {
        return snapshot;
    }

    /** Runs {@code changed} on the client's thread after each change, and at most once a frame. It must not block. */
    public Subscription watch(Runnable changed) {
        listeners.add(changed);
        wake();
        return () -> listeners.remove(changed);
    }

    public void focus(Workspace workspace) {
        enqueue(backend -> backend.focus(workspace));
    }

    /** Chooses from the state as it is after the requests before this one, so that quick steps add up. */
    public void focusChosen(Function<Snapshot, Optional<Workspace>> choose) {
        enqueue(backend -> {
            backend.processEvents();
            Optional<Workspace> chosen = choose.apply(backend.snapshot());
            if (chosen.isPresent()) {
                backend.focus(chosen.get());
            }
        });
    }

    public void act(Toplevel window, WindowAction action) {
        enqueue(backend -> backend.act(window, action));
    }

    @Override
    public void close() {
        thread.interrupt();
    }

    /** Clicks that pile up before a hung compositor are dropped. */
    private void enqueue(Request request) {
        if (requests.offer(request)) {
            wake();
        }
    }

    private void wake() {
        Link waiting = link;
        if (waiting != null) {
            waiting.wake();
        }
    }

    private void run() {
        long retry = MIN_RETRY_MILLIS;
        while (!thread.isInterrupted()) {
            long began = now();
            try (Backend backend = Detection.connect(services)) {
                // A socket that is late, or was briefly away, gets a few more chances.
                boolean lookAgain = retry < MAX_RETRY_MILLIS && Detection.isFallback(backend, services);
                follow(backend, lookAgain ? now() + retry : Long.MAX_VALUE);
            } catch (IOException | RuntimeException e) {
                retry = snapshot.equals(Snapshot.NONE) || now() - began < MAX_RETRY_MILLIS ? retry : MIN_RETRY_MILLIS;
                backOff(retry, e);
            }
            retry = Math.min(2 * retry, MAX_RETRY_MILLIS);
        }
    }

    private void backOff(long millis, Exception cause) {
        link = null;
        if (thread.isInterrupted()) {
            return;
        }
        // A fault that lasts is told once.
        String warning = "the compositor's workspaces and windows are unavailable: " + Messages.describe(cause);
        if (!warning.equals(lastFault)) {
            services.messages().warn(warning);
        }
        lastFault = warning;
        publish(Snapshot.NONE);
        try {
            Thread.sleep(millis);
        } catch (InterruptedException _) {
            thread.interrupt();
        }
        requests.clear();
    }

    /** The first event of a burst shows at once; the rest wait for a frame, or longer if reading the state is slow. */
    private void follow(Backend backend, long until) throws IOException {
        link = backend.events();
        boolean stale = true;
        long due = now();
        while (now() < until) {
            stale |= sendRequests(backend);
            stale |= backend.processEvents();
            boolean wanted = stale && !listeners.isEmpty();
            long began = now();
            if (wanted && began >= due) {
                publish(backend.snapshot());
                due = now() + Math.clamp(2 * (now() - began), FRAME_MILLIS, 10 * FRAME_MILLIS);
                stale = false;
                lastFault = "";
            } else {
                long next = wanted ? due : until;
                backend.events().receive(next == Long.MAX_VALUE ? 0 : Math.max(1, next - began));
            }
        }
    }

    private boolean sendRequests(Backend backend) throws IOException {
        boolean any = false;
        for (Request request = requests.poll(); request != null; request = requests.poll()) {
            any = true;
            try {
                request.sendTo(backend);
            } catch (Backend.RefusedException e) {
                services.messages().warn("the compositor refused: " + e.getMessage());
            }
        }
        return any;
    }

    private void publish(Snapshot next) {
        if (!next.equals(snapshot)) {
            snapshot = next;
            listeners.forEach(Runnable::run);
        }
    }

    private static long now() {
        return System.nanoTime() / 1_000_000;
    }
}
