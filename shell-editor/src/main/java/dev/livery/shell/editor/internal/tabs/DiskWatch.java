package dev.livery.shell.editor.internal.tabs;

import dev.livery.shell.editor.internal.file.Disk;
import dev.livery.shell.editor.internal.file.FileSnapshot;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;

/** Looks at the open files twice a second. Unlike notifications, that works on every file system and through links. */
final class DiskWatch implements AutoCloseable {
    private static final long INTERVAL_MILLIS = 500;

    private final Executor toolkit;
    private final Collection<Buffer> buffers;
    private final Set<Buffer> reporting = ConcurrentHashMap.newKeySet();
    private final Thread thread =
            Thread.ofPlatform().name("livery-files").daemon().unstarted(this::watch);
    private boolean started;

    /** Follows a collection that the toolkit's thread changes meanwhile. */
    DiskWatch(Executor toolkit, Collection<Buffer> buffers) {
        this.toolkit = toolkit;
        this.buffers = buffers;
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
                buffers.forEach(this::look);
            }
        } catch (InterruptedException e) {
            // The workbench has ended.
        }
    }

    @SuppressWarnings("ReferenceEquality") // Two saves in a row leave equal values.
    private void look(Buffer buffer) {
        Buffer.Watched before = buffer.watched();
        Path file = before.file();
        if (file != null && !Disk.stamp(file).equals(before.stamp()) && reporting.add(buffer)) {
            FileSnapshot disk = FileSnapshot.of(file, before.charset());
            toolkit.execute(() -> {
                reporting.remove(buffer);
                if (buffer.watched() == before && buffers.contains(buffer)) {
                    buffer.found(disk);
                }
            });
        }
    }
}
