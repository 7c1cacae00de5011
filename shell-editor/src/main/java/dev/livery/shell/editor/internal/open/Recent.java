package dev.livery.shell.editor.internal.open;

import java.net.URI;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Paths that were used lately, the latest first. */
final class Recent {
    private final Memory memory;
    private final String key;
    private final int limit;
    private final List<Entry> entries = new ArrayList<>();

    /** A path, and the line that stores it. */
    private record Entry(Path path, String line) {}

    Recent(Memory memory, String key, int limit) {
        this.memory = memory;
        this.key = key;
        this.limit = limit;
        for (String line : memory.read(key)) {
            Path path = parse(line);
            if (path != null && entries.size() < limit) {
                entries.add(new Entry(path, line));
            }
        }
    }

    List<Path> paths() {
        return entries.stream().map(Entry::path).toList();
    }

    void add(Path path) {
        int known = paths().indexOf(path);
        if (known != 0) {
            entries.addFirst(known > 0 ? entries.remove(known) : new Entry(path, lineOf(path)));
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
        memory.write(key, entries.stream().map(Entry::line).toList());
    }

    /** A URI holds any name, but making one asks the drive, which may have stalled. */
    private static String lineOf(Path path) {
        String text = path.toString();
        boolean plain = text.chars().noneMatch(letter -> letter == '\uFFFD' || Character.isISOControl(letter));
        return plain ? text : path.toUri().toASCIIString();
    }

    private static @Nullable Path parse(String line) {
        try {
            return line.startsWith("file:") ? Path.of(URI.create(line)) : Path.of(line);
        } catch (IllegalArgumentException | FileSystemNotFoundException e) {
            return null;
        }
    }
}
