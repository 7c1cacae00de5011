package dev.livery.base;

import static java.nio.file.StandardWatchEventKinds.ENTRY_CREATE;
import static java.nio.file.StandardWatchEventKinds.ENTRY_DELETE;
import static java.nio.file.StandardWatchEventKinds.ENTRY_MODIFY;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Watches every directory entry that the system passes through when it opens one of some files. */
final class Routes {
    /** Linux gives up on a path after this many links. */
    private static final int MAX_LINKS = 40;

    /** Stands for all entries of a directory; no entry can have this name. */
    private static final Path EVERY_ENTRY = Path.of(".");

    private final WatchService service;
    private final List<Path> files;

    /** Directories whose writes matter. Those merely on the way, such as home, do not wake us for each write. */
    private final Set<Path> holders = new HashSet<>();

    private Map<WatchKey, Set<Path>> entries = new HashMap<>();

    Routes(WatchService service, List<Path> files) {
        this.service = service;
        this.files = files;
    }

    boolean uses(WatchKey key) {
        return entries.containsKey(key);
    }

    /** Whether a route passes through an entry; {@code null} stands for events that the system dropped. */
    boolean passes(WatchKey key, @Nullable Object entry) {
        Set<Path> names = entries.get(key);
        return names != null && (!(entry instanceof Path name) || names.contains(name) || names.contains(EVERY_ENTRY));
    }

    /** Follows each path as it stands now, and drops the watches that no route needs any more. */
    void trace() throws IOException {
        Map<WatchKey, Set<Path>> traced = new HashMap<>();
        for (Path file : files) {
            // A file inside a jar cannot be watched.
            if (file.getFileSystem().equals(FileSystems.getDefault())) {
                trace(file.toAbsolutePath(), traced);
            }
        }
        for (WatchKey key : entries.keySet()) {
            if (!traced.containsKey(key)) {
                key.cancel();
            }
        }
        entries = traced;
    }

    private void trace(Path file, Map<WatchKey, Set<Path>> traced) throws IOException {
        Path directory = Objects.requireNonNull(file.getRoot());
        Deque<Path> ahead = new ArrayDeque<>();
        prepend(file, ahead);
        int links = 0;
        while (!ahead.isEmpty()) {
            Path name = ahead.removeFirst();
            Path next = directory.resolve(name).normalize();
            if (name.toString().equals(".") || name.toString().equals("..")) {
                directory = next;
                continue;
            }
            // Watch before looking, so that no change falls between the two.
            register(directory, name, ahead.isEmpty(), traced);
            Path target = linkTarget(next);
            if (target != null) {
                if (++links > MAX_LINKS) {
                    return;
                }
                prepend(target, ahead);
                directory = Objects.requireNonNullElse(target.getRoot(), directory);
            } else if (Files.isDirectory(next)) {
                directory = next;
            } else {
                return;
            }
        }
        register(directory, EVERY_ENTRY, true, traced);
    }

    private void register(Path directory, Path name, boolean holder, Map<WatchKey, Set<Path>> traced)
            throws IOException {
        if (holder) {
            holders.add(directory);
        }
        WatchKey key;
        try {
            key = holders.contains(directory)
                    ? directory.register(service, ENTRY_CREATE, ENTRY_DELETE, ENTRY_MODIFY)
                    : directory.register(service, ENTRY_CREATE, ENTRY_DELETE);
        } catch (NoSuchFileException | NotDirectoryException | AccessDeniedException e) {
            // Just removed, which its parent reports, or one that we may pass through but not list.
            return;
        }
        Set<Path> names = traced.get(key);
        if (names == null) {
            names = new HashSet<>();
            traced.put(key, names);
        }
        names.add(name);
    }

    private static @Nullable Path linkTarget(Path path) {
        try {
            return Files.isSymbolicLink(path) ? Files.readSymbolicLink(path) : null;
        } catch (IOException e) {
            // Replaced since we looked; the directory's watch reports that.
            return null;
        }
    }

    private static void prepend(Path path, Deque<Path> ahead) {
        for (int i = path.getNameCount() - 1; i >= 0; i--) {
            ahead.addFirst(path.getName(i));
        }
    }
}
