package dev.livery.shell.internal.document;

import dev.livery.shell.internal.file.Disk;
import java.util.Collection;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;

/** Looks at the open files twice a second. Unlike notifications, that works on every file system and through links. */
final class DiskWatch implements AutoCloseable {
    private static final long INTERVAL_MILLIS = 500;

    private final Executor toolkit;
    private final Collection<OpenDocument<?>> documents;
    private final Set<OpenDocument<?>> reporting = ConcurrentHashMap.newKeySet();
    private final Thread thread =
            Thread.ofPlatform().name("livery-files").daemon().unstarted(this::watch);
    private boolean started;

    /** Follows a collection that the toolkit's thread changes meanwhile. */
    DiskWatch(Executor toolkit, Collection<OpenDocument<?>> documents) {
        this.toolkit = toolkit;
        this.documents = documents;
    }

    void start() {
        if (!started) {
            started = true;
            thread.start();
        }
    }

    @Override
    public void close() {
        thread.interrupt();
    }

    private void watch() {
        try {
            while (true) {
                Thread.sleep(INTERVAL_MILLIS);
                documents.forEach(this::look);
            }
        } catch (InterruptedException e) {
            // The workbench has ended.
        }
    }

    @SuppressWarnings("ReferenceEquality") // Two saves in a row leave equal values.
    private <T> void look(OpenDocument<T> document) {
        OpenDocument.Watched<T> before = document.watched();
        if (before != null && !Disk.stamp(before.file()).equals(before.stamp()) && reporting.add(document)) {
            FileSnapshot<T> disk =
                    document.format.read(before.file(), before.like(), before.version(), Format.UNWATCHED);
            toolkit.execute(() -> {
                reporting.remove(document);
                if (document.watched() == before) {
                    document.found(disk);
                }
            });
        }
    }
}
