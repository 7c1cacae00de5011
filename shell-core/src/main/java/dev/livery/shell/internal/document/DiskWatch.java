package dev.livery.shell.internal.document;

import dev.livery.shell.internal.file.Disk;
import dev.livery.shell.internal.file.DriveWatch;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * Tells documents of changes on disk: when their drive notifies, or else by looking twice a second. Each look has a
 * thread to itself, so one that stalls delays no other file.
 */
final class DiskWatch implements AutoCloseable {
    private static final long POLL_MILLIS = 500;

    /** A program that writes a file in several steps is usually done by then. */
    private static final long SETTLE_MILLIS = 50;

    /** A file that never stops changing rests this many times as long as it took to read. */
    private static final int REST_FACTOR = 4;

    private static final long MAX_REST_MILLIS = 2000;

    private final Executor toolkit;
    private final Map<OpenDocument<?>, Entry<?>> entries = new HashMap<>();
    private final Map<String, DriveWatch> drives = new ConcurrentHashMap<>();
    private final ScheduledExecutorService timer =
            new ScheduledThreadPoolExecutor(1, FileJobs::newThread, new ThreadPoolExecutor.DiscardPolicy());
    private final ExecutorService pool = new ThreadPoolExecutor(
            0,
            Integer.MAX_VALUE,
            5,
            TimeUnit.SECONDS,
            new SynchronousQueue<>(),
            FileJobs::newThread,
            new ThreadPoolExecutor.DiscardPolicy());

    DiskWatch(Executor toolkit) {
        this.toolkit = toolkit;
    }

    /** Takes note of a document that may have another file or stamp than before. */
    void follow(OpenDocument<?> document) {
        Path route = document.route();
        Entry<?> entry = entries.get(document);
        if (entry != null && !entry.route.equals(route)) {
            forget(document);
        }
        if (route != null) {
            entries.computeIfAbsent(document, same -> new Entry<>(same, route)).follow();
        }
    }

    void forget(OpenDocument<?> document) {
        Entry<?> entry = entries.remove(document);
        if (entry != null) {
            entry.end();
        }
    }

    @Override
    public void close() {
        entries.values().forEach(Entry::end);
        entries.clear();
        timer.shutdownNow();
        pool.shutdown();
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The timer only hands work on.
    private void after(long millis, Runnable work) {
        timer.schedule(work, millis, TimeUnit.MILLISECONDS);
    }

    /** The watch of one document at one path. */
    @SuppressWarnings("ReferenceEquality") // Two saves in a row leave equal values.
    private final class Entry<T> implements DriveWatch.Member {
        private final OpenDocument<T> document;
        private final Path route;
        private final AtomicBoolean busy = new AtomicBoolean();
        private final AtomicBoolean pollIsDue = new AtomicBoolean();
        private volatile boolean wanted;
        private volatile boolean ended;
        private volatile long restMillis = SETTLE_MILLIS;
        private volatile @Nullable DriveWatch drive;
        private volatile OpenDocument.@Nullable Watched<T> placed;
        private OpenDocument.@Nullable Watched<T> followed;

        Entry(OpenDocument<T> document, Path route) {
            this.document = document;
            this.route = route;
        }

        @Override
        public Path path() {
            return route;
        }

        @Override
        public void mayHaveChanged() {
            OpenDocument.Watched<T> now = document.watched();
            if (busy.get() || isPolled() || (now != null && isStale(now))) {
                lookSoon();
            }
        }

        void follow() {
            if (followed != document.watched()) {
                followed = document.watched();
                lookSoon();
            }
        }

        synchronized void end() {
            ended = true;
            join(null);
        }

        private void lookSoon() {
            wanted = true;
            if (!ended && busy.compareAndSet(false, true)) {
                after(restMillis, () -> pool.execute(this::look));
            }
        }

        private void look() {
            wanted = false;
            boolean reported = false;
            try {
                OpenDocument.Watched<T> before = document.watched();
                if (before != null && !ended) {
                    place(before);
                    reported = readIfStale(before);
                }
            } finally {
                if (!reported) {
                    rest();
                }
            }
        }

        private void place(OpenDocument.Watched<T> now) {
            if (placed != now) {
                placed = now;
                join(DriveWatch.driveOf(route, now.file())
                        .map(name -> drives.computeIfAbsent(name, same -> new DriveWatch(pool)))
                        .orElse(null));
            }
        }

        private synchronized void join(@Nullable DriveWatch offered) {
            DriveWatch old = drive;
            DriveWatch next = ended ? null : offered;
            drive = next;
            if (old != null && old != next) {
                old.remove(this);
            }
            if (next != null && old != next) {
                next.add(this);
            }
        }

        private boolean readIfStale(OpenDocument.Watched<T> before) {
            restMillis = SETTLE_MILLIS;
            if (!isStale(before)) {
                return false;
            }
            long start = System.nanoTime();
            Reading<T> reading = Reading.of(document.format, route, before.like(), before.version(), Format.UNWATCHED);
            long millis = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
            restMillis = Math.clamp(REST_FACTOR * millis, SETTLE_MILLIS, MAX_REST_MILLIS);
            toolkit.execute(() -> {
                try {
                    if (!ended && document.watched() == before) {
                        document.found(reading);
                    }
                } finally {
                    rest();
                }
            });
            return true;
        }

        private void rest() {
            busy.set(false);
            if (wanted) {
                lookSoon();
            } else if (!ended && isPolled() && document.watched() != null && !pollIsDue.getAndSet(true)) {
                after(POLL_MILLIS - SETTLE_MILLIS, () -> {
                    pollIsDue.set(false);
                    lookSoon();
                });
            }
        }

        private boolean isPolled() {
            DriveWatch watch = drive;
            return watch == null || !watch.notifies(this);
        }

        private boolean isStale(OpenDocument.Watched<T> before) {
            return !Disk.stamp(before.file()).equals(before.stamp())
                    || !Disk.realPath(route).equals(before.file());
        }
    }
}
