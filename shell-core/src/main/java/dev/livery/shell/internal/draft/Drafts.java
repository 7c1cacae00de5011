package dev.livery.shell.internal.draft;

import dev.livery.shell.internal.file.Disk;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Writes drafts on a thread of its own, soon after the first change that is not yet on disk. */
public final class Drafts implements AutoCloseable {
    /** It leaves most of two seconds for writing. Later keystrokes do not put it off. */
    private static final long DELAY_MILLIS = 500;

    private static final long RETRY_MILLIS = 2000;

    /** A plugin's draft rests this many times as long as it took to write, so that a large one leaves the machine free. */
    private static final int REST_FACTOR = 4;

    private final DraftFolder folder;
    private final Consumer<String> notices;
    /** By id; an empty one is to be deleted. */
    private final Map<String, Optional<Draft>> pending = new ConcurrentHashMap<>();

    private final AtomicBoolean scheduled = new AtomicBoolean();
    private final ScheduledExecutorService writer = Executors.newSingleThreadScheduledExecutor(Drafts::newThread);
    private final Thread atExit = newThread(this::flush);
    private final Map<String, Long> restsUntil = new HashMap<>();
    private final Set<String> failing = new HashSet<>();
    private boolean closed;

    public Drafts(Path directory, Consumer<String> notices) {
        folder = new DraftFolder(directory, notices);
        this.notices = notices;
        // Logging out ends a program with a signal.
        Runtime.getRuntime().addShutdownHook(atExit);
    }

    public static String newId() {
        return DraftFolder.newId();
    }

    /** Takes over the drafts that no running instance owns, and returns them by id, the newest first. */
    public synchronized Map<String, Draft> claimOrphans() {
        try {
            return folder.claimOrphans();
        } catch (IOException e) {
            notices.accept("The drafts in " + folder + " cannot be read: " + Disk.reason(e) + ".");
            return Map.of();
        }
    }

    /** Has a draft written soon, or deleted if it is null. It never waits. */
    public void set(String id, @Nullable Draft draft) {
        pending.put(id, Optional.ofNullable(draft));
        schedule(DELAY_MILLIS);
    }

    /** Writes what is pending now. What fails is reported once, and tried again. */
    public void flush() {
        write(id -> true);
    }

    public void flush(String id) {
        write(id::equals);
    }

    /** Opens the content of a {@link StreamDraft}, as it was last set. */
    public synchronized InputStream open(String id) throws IOException {
        flush(id);
        if (pending.containsKey(id)) {
            throw new IOException("its draft could not be written");
        }
        return folder.open(id);
    }

    /** Writes what is pending, and returns whether all drafts are on disk. */
    public synchronized boolean areSafe() {
        flush();
        return pending.values().stream().allMatch(Optional::isEmpty);
    }

    @Override
    public synchronized void close() {
        flush();
        closed = true;
        writer.shutdownNow();
        try {
            folder.release();
            Runtime.getRuntime().removeShutdownHook(atExit);
        } catch (IOException | IllegalStateException e) {
            // The process is ending, which frees the lock.
        }
    }

    /** A plugin's start may be what makes the thread, which must not inherit that plugin's loader. */
    private static Thread newThread(Runnable work) {
        Thread thread = Thread.ofPlatform().name("livery-drafts").daemon().unstarted(work);
        thread.setContextClassLoader(Drafts.class.getClassLoader());
        return thread;
    }

    private synchronized void write(Predicate<String> which) {
        for (String id : closed ? List.<String>of() : List.copyOf(pending.keySet())) {
            if (which.test(id)) {
                write(id, Objects.requireNonNull(pending.remove(id)));
            }
        }
        if (!pending.isEmpty()) {
            schedule(failing.isEmpty() ? DELAY_MILLIS : RETRY_MILLIS);
        }
    }

    private void write(String id, Optional<Draft> draft) {
        long start = System.nanoTime();
        boolean streams = draft.orElse(null) instanceof StreamDraft;
        try {
            if (draft.isPresent()) {
                folder.write(id, draft.get());
            } else {
                folder.delete(id);
            }
            failing.remove(id);
        } catch (IOException e) {
            pending.putIfAbsent(id, draft);
            if (failing.isEmpty()) {
                notices.accept("Unsaved " + (streams ? "changes" : "text") + " cannot be kept in " + folder + ": "
                        + Disk.reason(e) + ". Save your work before you quit.");
            }
            failing.add(id);
        }
        long end = System.nanoTime();
        restsUntil.compute(id, (same, before) -> streams ? Long.valueOf(end + REST_FACTOR * (end - start)) : null);
    }

    private boolean hasRested(String id) {
        Long until = restsUntil.get(id);
        return until == null || System.nanoTime() - until >= 0;
    }

    @SuppressWarnings("FutureReturnValueIgnored") // A flush reports its own failures.
    private void schedule(long millis) {
        if (!writer.isShutdown() && !scheduled.getAndSet(true)) {
            writer.schedule(
                    () -> {
                        scheduled.set(false);
                        write(this::hasRested);
                    },
                    millis,
                    TimeUnit.MILLISECONDS);
        }
    }
}
