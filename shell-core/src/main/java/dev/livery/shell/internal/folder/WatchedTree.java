package dev.livery.shell.internal.folder;

import dev.livery.base.FileWatch;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Lists a folder and its expanded folders on a thread of its own, and again whenever one of them changes. */
public final class WatchedTree implements AutoCloseable {
    private static final long MIN_PAUSE = Duration.ofMillis(100).toNanos();
    /** While changes keep coming, the thread rests this many times as long as it has worked. */
    private static final int REST = 4;

    private final Path root;
    private final Runnable changed;
    private final Consumer<Exception> unwatched;
    private volatile @Nullable Snapshot snapshot;

    // Guarded by this.
    private Request wanted;
    private @Nullable Request answered;
    private boolean diskChanged;
    private boolean closed;

    // The thread's own.
    private Map<Path, Listing> listings = Map.of();
    private Set<Path> watched = Set.of();
    private @Nullable FileWatch watch;
    private boolean complained;

    /** The lines from top to bottom, or why the root could not be listed. */
    public record Snapshot(List<TreeLine> lines, @Nullable IOException failure) {}

    private record Request(int serial, Set<String> expanded, boolean rereads) {}

    private WatchedTree(Path root, Set<String> expanded, Runnable changed, Consumer<Exception> unwatched) {
        this.root = root;
        this.changed = changed;
        this.unwatched = unwatched;
        wanted = new Request(0, Set.copyOf(expanded), false);
    }

    /** Both callbacks run on the tree's thread. {@code unwatched} is told once if the system has no watches left. */
    public static WatchedTree start(Path root, Set<String> expanded, Runnable changed, Consumer<Exception> unwatched) {
        WatchedTree tree = new WatchedTree(root, expanded, changed, unwatched);
        Thread.ofPlatform().daemon().name("livery-file-tree").start(tree::run);
        return tree;
    }

    /** Returns the same object until something has changed, and null before the first listing. */
    public @Nullable Snapshot snapshot() {
        return snapshot;
    }

    /** Lists at once, with the folders of these ids expanded. Unless it {@code rereads}, it trusts a folder's time. */
    public synchronized void show(Set<String> expanded, boolean rereads) {
        wanted = new Request(wanted.serial() + 1, Set.copyOf(expanded), rereads);
        notifyAll();
    }

    /** Waits a little for the last request, so that a quick disk answers within the same frame. */
    public synchronized void await(Duration patience) {
        long deadline = System.nanoTime() + patience.toNanos();
        try {
            while (!isAnswered() && deadline - System.nanoTime() > 0) {
                TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        notifyAll();
    }

    private synchronized boolean isAnswered() {
        return answered != null && answered.serial() == wanted.serial();
    }

    private void run() {
        try {
            long restUntil = System.nanoTime();
            for (Request request = next(restUntil); request != null; request = next(restUntil)) {
                long start = System.nanoTime();
                list(request);
                long worked = System.nanoTime() - start;
                watchWhatIsListed();
                restUntil = System.nanoTime() + Math.max(MIN_PAUSE, REST * worked);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            if (watch != null) {
                watch.close();
            }
        }
    }

    /** The user's requests do not wait for the rest to end. */
    private synchronized @Nullable Request next(long restUntil) throws InterruptedException {
        while (!closed && isAnswered() && !(diskChanged && restUntil - System.nanoTime() <= 0)) {
            if (diskChanged) {
                TimeUnit.NANOSECONDS.timedWait(this, restUntil - System.nanoTime());
            } else {
                wait();
            }
        }
        diskChanged = false;
        if (!isAnswered() && wanted.rereads()) {
            listings = Map.of();
        }
        return closed ? null : wanted;
    }

    private void list(Request request) {
        Map<Path, Listing> read = new HashMap<>();
        List<TreeLine> lines = new ArrayList<>();
        Listing top = Listing.of(root, listings.get(root));
        read.put(root, top);
        add(top, 0, request.expanded(), read, lines);
        listings = read;
        Snapshot next = new Snapshot(lines, top.failure());
        boolean differs = !next.equals(snapshot);
        if (differs) {
            snapshot = next;
            changed.run();
        }
        synchronized (this) {
            answered = request;
            notifyAll();
        }
    }

    private void add(Listing folder, int depth, Set<String> expanded, Map<Path, Listing> read, List<TreeLine> lines) {
        for (Listing.Item item : folder.items()) {
            if (item.isFolder() && expanded.contains(item.id())) {
                Listing inner = Listing.of(item.path(), listings.get(item.path()));
                read.put(item.path(), inner);
                lines.add(new TreeLine(item.path(), item.id(), item.name(), depth, true, true, inner.failure()));
                add(inner, depth + 1, expanded, read, lines);
            } else {
                lines.add(new TreeLine(item.path(), item.id(), item.name(), depth, item.isFolder(), false, null));
            }
        }
    }

    private void watchWhatIsListed() {
        if (watched.equals(listings.keySet())) {
            return;
        }
        watched = listings.keySet();
        try {
            FileWatch earlier = watch;
            watch = FileWatch.watch(watched, this::heard);
            if (earlier != null) {
                earlier.close();
            }
            // Something may have changed between the listing and the watch.
            noteChange();
        } catch (UncheckedIOException e) {
            if (!complained) {
                complained = true;
                unwatched.accept(e);
            }
        }
    }

    /** Holding up the watch's thread makes the system hand over a burst of events as one batch. */
    private void heard() {
        noteChange();
        LockSupport.parkNanos(MIN_PAUSE / 2);
    }

    private synchronized void noteChange() {
        diskChanged = true;
        notifyAll();
    }
}
