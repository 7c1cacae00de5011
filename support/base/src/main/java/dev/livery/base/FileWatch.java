package dev.livery.base;

import static java.nio.file.StandardWatchEventKinds.ENTRY_MODIFY;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.ClosedWatchServiceException;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.nio.file.WatchEvent;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.util.Collection;
import java.util.List;

/** Reports whenever what a path leads to may have changed, however the change was made. */
public final class FileWatch implements AutoCloseable {
    private final WatchService service;
    private final Routes routes;
    private final Runnable changed;
    private volatile boolean closed;

    private FileWatch(WatchService service, List<Path> files, Runnable changed) {
        this.service = service;
        this.routes = new Routes(service, files);
        this.changed = changed;
    }

    /**
     * Calls {@code changed} on a daemon thread after any of {@code files} is written, replaced, deleted or created, or
     * a directory or symbolic link on the way to it is. The paths need not exist. A path that is a directory also
     * reports changes of its entries.
     *
     * <p>The watch is armed when this method returns. One change may cause several calls, and a call always follows the
     * last write.
     *
     * @throws UncheckedIOException if the system has no file watches left
     */
    public static FileWatch watch(Collection<Path> files, Runnable changed) {
        try {
            FileWatch watch = new FileWatch(FileSystems.getDefault().newWatchService(), List.copyOf(files), changed);
            watch.start();
            return watch;
        } catch (IOException e) {
            throw new UncheckedIOException("cannot watch " + files + ": " + e.getMessage(), e);
        }
    }

    private void start() throws IOException {
        try {
            routes.trace();
        } catch (IOException | RuntimeException e) {
            close();
            throw e;
        }
        Thread thread = new Thread(this::run, "livery-file-watch");
        thread.setDaemon(true);
        thread.start();
    }

    private void run() {
        while (!closed) {
            try {
                handle(service.take());
            } catch (InterruptedException | ClosedWatchServiceException e) {
                close();
            } catch (IOException | RuntimeException e) {
                // One failure, the listener's included, must not end the watch.
                Thread thread = Thread.currentThread();
                thread.getUncaughtExceptionHandler().uncaughtException(thread, e);
            }
        }
    }

    private void handle(WatchKey key) throws IOException {
        boolean relevant = false;
        boolean rerouted = false;
        for (WatchEvent<?> event : key.pollEvents()) {
            if (routes.passes(key, event.context())) {
                relevant = true;
                rerouted |= !ENTRY_MODIFY.equals(event.kind());
            }
        }
        if (!key.reset() && routes.uses(key)) {
            relevant = true;
            rerouted = true;
        }
        try {
            // Trace first: the listener then reads whatever was written before the new watches stood.
            if (rerouted) {
                routes.trace();
            }
        } finally {
            if (relevant && !closed) {
                changed.run();
            }
        }
    }

    @Override
    public void close() {
        closed = true;
        try {
            service.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
