package dev.livery.shell.internal.control;

import dev.livery.shell.internal.frontend.Host;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Queues work for the toolkit's thread, from before the toolkit starts until the end, and coalesces requests for a frame. */
public final class EventLoop {
    /** Work that was asked for before the toolkit had started. */
    private final List<Runnable> early = new ArrayList<>();

    private volatile @Nullable Host host;
    private volatile boolean ended;
    private @Nullable Thread thread;
    private Runnable renderer = () -> {};
    /** It starts set, since the first frame is rendered without being asked for. */
    private boolean frameScheduled = true;

    /** Makes the calling thread the toolkit's. */
    public void start(Host running, Runnable frameRenderer) {
        renderer = frameRenderer;
        synchronized (early) {
            host = running;
            early.forEach(this::post);
            early.clear();
        }
        thread = Thread.currentThread();
    }

    public void render() {
        frameScheduled = false;
        if (!ended) {
            renderer.run();
        }
    }

    /** Drops the work that is queued, and any that comes later. */
    public void end() {
        ended = true;
    }

    public Host host() {
        return Objects.requireNonNull(host, "the workbench has not started");
    }

    /** Runs work on the toolkit's thread, and then asks for a frame. Any thread may call it. */
    void post(Runnable work) {
        synchronized (early) {
            if (host == null) {
                early.add(work);
                return;
            }
        }
        if (!ended) {
            host().runLater(() -> {
                if (!ended) {
                    work.run();
                    invalidate();
                }
            });
        }
    }

    void invalidate() {
        if (!frameScheduled && !ended) {
            frameScheduled = true;
            host().runLater(this::render);
        }
    }

    boolean isOnThread() {
        return Thread.currentThread().equals(thread);
    }

    boolean hasEnded() {
        return ended;
    }
}
