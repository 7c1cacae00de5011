package dev.livery.shell.editor.internal.search;

import dev.livery.shell.editor.internal.search.Folders.Skip;
import dev.livery.shell.text.Lines;
import dev.livery.shell.text.TextDocument;
import dev.livery.shell.text.TextFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One search of the open documents and a folder. It is made and watched on the toolkit's thread, and run on another. */
final class FileSearch {
    static final int MAX_HITS = 10_000;
    private static final long PROGRESS_INTERVAL_NANOS = 150_000_000;

    /** A file on disk, an open document, or both. */
    record Source(
            String title, @Nullable Path path, @Nullable TextDocument document) {}

    record Found(Source source, List<Hit> hits) {}

    private final Query query;
    private final Map<Source, Lines> open = new LinkedHashMap<>();
    private final Runnable progressed;
    private final List<Found> found = new ArrayList<>();
    private final Map<Skip, Integer> skipped = new EnumMap<>(Skip.class);
    private int hits;
    private volatile boolean full;
    private long lastNews = System.nanoTime();

    FileSearch(Query query, List<TextDocument> documents, Runnable progressed) {
        this.query = query;
        this.progressed = progressed;
        for (TextDocument document : documents) {
            open.put(new Source(document.name(), document.path().orElse(null), document), document.snapshot());
        }
    }

    /** Searches each file once, whatever links lead to it, and an open one as it is in the editor. */
    FileSearch run(@Nullable Path folder) {
        Pattern pattern = query.compile();
        if (folder != null && !Files.isDirectory(folder)) {
            throw new SearchException(folder + " is not a folder");
        }
        Path root = folder == null ? null : realPath(folder);
        Set<Path> seen = new HashSet<>();
        open.forEach((source, lines) -> {
            Path path = source.path() == null ? null : realPath(source.path());
            if (path != null) {
                seen.add(path);
            }
            String title = path != null && root != null && path.startsWith(root) ? title(root, path) : source.title();
            search(pattern, new Source(title, source.path(), source.document()), lines);
        });
        if (root != null) {
            Folders files = list(root);
            for (Path file = files.next(); file != null && !full; file = files.next()) {
                Lines lines = seen.add(realPath(file)) ? read(file) : null;
                if (lines != null) {
                    search(pattern, new Source(title(root, file), file, null), lines);
                }
            }
        }
        return this;
    }

    synchronized List<Found> found() {
        return List.copyOf(found);
    }

    synchronized String summary() {
        String matches = (full ? "The first " : "") + Counts.count(hits, "match");
        String summary = hits == 0 ? "No matches." : matches + " in " + Counts.count(found.size(), "file") + ".";
        return skipped.isEmpty()
                ? summary
                : skipped.entrySet().stream()
                        .map(entry -> Counts.number(entry.getValue()) + " " + entry.getKey().words)
                        .collect(Collectors.joining(", ", summary + " Skipped: ", "."));
    }

    private void search(Pattern pattern, Source source, Lines lines) {
        Matches matches;
        try {
            matches = Matches.find(pattern, lines, room());
        } catch (SearchException e) {
            throw new SearchException(source.title() + ": " + e.getMessage());
        }
        if (matches.size() > 0) {
            add(new Found(
                    source,
                    IntStream.range(0, matches.size())
                            .mapToObj(index -> Hit.at(matches.get(index), lines))
                            .toList()));
        }
        if (matches.isCut()) {
            full = true;
        }
    }

    private synchronized int room() {
        return MAX_HITS - hits;
    }

    private void add(Found file) {
        synchronized (this) {
            found.add(file);
            hits += file.hits().size();
        }
        if (System.nanoTime() - lastNews > PROGRESS_INTERVAL_NANOS) {
            lastNews = System.nanoTime();
            progressed.run();
        }
    }

    private synchronized void skip(Skip why) {
        skipped.merge(why, 1, Integer::sum);
    }

    private Folders list(Path root) {
        try {
            return new Folders(root, this::skip);
        } catch (IOException e) {
            throw new SearchException(root + " cannot be read");
        }
    }

    private @Nullable Lines read(Path file) {
        byte[] bytes;
        try (InputStream in = Files.newInputStream(file)) {
            // A file may be longer than its size: it can grow, and those under /proc say 0.
            bytes = Files.size(file) > TextFile.maxBytes() ? null : in.readNBytes(TextFile.maxBytes() + 1);
        } catch (IOException e) {
            skip(Skip.UNREADABLE);
            return null;
        }
        if (bytes == null || bytes.length > TextFile.maxBytes()) {
            skip(Skip.LARGE);
            return null;
        }
        try {
            return TextFile.decode(bytes, null).lines();
        } catch (IOException e) {
            skip(Skip.BINARY);
            return null;
        }
    }

    private static Path realPath(Path file) {
        try {
            return file.toRealPath();
        } catch (IOException e) {
            return file.toAbsolutePath().normalize();
        }
    }

    /** The name comes first, since a narrow panel cuts the end off. */
    private static String title(Path root, Path file) {
        Path parent = root.relativize(file).getParent();
        return file.getFileName() + (parent == null ? "" : " \u2013 " + parent);
    }
}
