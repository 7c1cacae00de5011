package dev.livery.shell.editor.internal.open;

import java.net.URI;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Paths that were used lately, the latest first. They are stored as URIs, which hold any name. */
final class Recent {
    private final Memory memory;
    private final String key;
    private final int limit;
    private final List<Entry> entries = new ArrayList<>();

    /** Making a URI asks the disk whether the path is a folder, so it is done once. */
    private record Entry(Path path, String uri) {}

    Recent(Memory memory, String key, int limit) {
        this.memory = memory;
        this.key = key;
        this.limit = limit;
        for (String uri : memory.read(key)) {
            Path path = parse(uri);
            if (path != null && entries.size() < limit) {
                entries.add(new Entry(path, uri));
            }
        }
    }

    List<Path> paths() {
        return entries.stream().map(Entry::path).toList();
    }

    void add(Path path) {
        int known = paths().indexOf(path);
        if (known != 0) {
            entries.addFirst(
                    known > 0
                            ? entries.remove(known)
                            : new Entry(path, path.toUri().toASCIIString()));
            if (entries.size() > limit) {
                entries.removeLast();
            }
            store();
        }
    }

    void remove(Path path) {
        entries.removeIf(entry -> entry.path().equals(path));
        store();
    }

    void clear() {
        entries.clear();
        store();
    }

    private void store() {
        memory.write(key, entries.stream().map(Entry::uri).toList());
    }

    private static @Nullable Path parse(String uri) {
        try {
            return Path.of(URI.create(uri));
        } catch (IllegalArgumentException | FileSystemNotFoundException e) {
            return null;
        }
    }
}
