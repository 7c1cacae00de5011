package dev.livery.shell.internal.editor;

import dev.livery.shell.internal.control.Session;
import dev.livery.shell.internal.editor.file.Disk;
import dev.livery.shell.internal.editor.file.Reading;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Looks at the open files twice a second. Unlike notifications, that works on every file system and through links. */
final class DiskWatch implements AutoCloseable {
    private static final long INTERVAL_MILLIS = 500;

    private final Session session;
    private final Collection<Buffer> buffers;
    private final Set<Buffer> reporting = ConcurrentHashMap.newKeySet();
    private final Thread thread =
            Thread.ofPlatform().name("livery-files").daemon().unstarted(this::watch);
    private boolean started;

    /** Follows a collection that the toolkit's thread changes meanwhile. */
    DiskWatch(Session session, Collection<Buffer> buffers) {
        this.session = session;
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
            Reading disk = Reading.of(file, before.charset());
            session.runLater(() -> {
                reporting.remove(buffer);
                if (buffer.watched() == before && buffers.contains(buffer)) {
                    buffer.found(disk);
                }
            });
        }
    }
}
