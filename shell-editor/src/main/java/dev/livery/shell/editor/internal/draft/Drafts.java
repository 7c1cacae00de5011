package dev.livery.shell.editor.internal.draft;

import dev.livery.shell.editor.internal.file.Disk;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Writes drafts on a thread of its own, soon after the first change that is not yet on disk. */
public final class Drafts implements AutoCloseable {
    /** It leaves most of two seconds for writing. Later keystrokes do not put it off. */
    private static final long DELAY_MILLIS = 500;

    private static final long RETRY_MILLIS = 2000;

    private final DraftFolder folder;
    private final Consumer<String> notices;
    /** By id; an empty one is to be deleted. */
    private final Map<String, Optional<Draft>> pending = new ConcurrentHashMap<>();

    private final AtomicBoolean scheduled = new AtomicBoolean();
    private final ScheduledExecutorService writer = Executors.newSingleThreadScheduledExecutor(
            Thread.ofPlatform().name("livery-drafts").daemon().factory());
    private final Thread atExit = Thread.ofPlatform().unstarted(this::flush);
    private boolean failing;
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
    public synchronized void flush() {
        boolean failed = false;
        for (String id : closed ? List.<String>of() : List.copyOf(pending.keySet())) {
            Optional<Draft> draft = Objects.requireNonNull(pending.remove(id));
            try {
                if (draft.isPresent()) {
                    folder.write(id, draft.get());
                } else {
                    folder.delete(id);
                }
            } catch (IOException e) {
                pending.putIfAbsent(id, draft);
                if (!failing) {
                    notices.accept("Unsaved text cannot be kept in " + folder + ": " + Disk.reason(e)
                            + ". Save your work before you quit.");
                }
                failing = true;
                failed = true;
            }
        }
        failing = failed;
        if (failed) {
            schedule(RETRY_MILLIS);
        }
    }

    /** Writes what is pending, and returns whether all text is on disk. */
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

    @SuppressWarnings("FutureReturnValueIgnored") // A flush reports its own failures.
    private void schedule(long millis) {
        if (!writer.isShutdown() && !scheduled.getAndSet(true)) {
            writer.schedule(
                    () -> {
                        scheduled.set(false);
                        flush();
                    },
                    millis,
                    TimeUnit.MILLISECONDS);
        }
    }
}
