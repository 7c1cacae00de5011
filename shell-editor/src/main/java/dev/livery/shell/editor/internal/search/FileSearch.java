package dev.livery.shell.editor.internal.search;

import dev.livery.shell.editor.internal.folder.FolderWalk;
import dev.livery.shell.editor.internal.folder.PathFilter;
import dev.livery.shell.text.Lines;
import dev.livery.shell.text.Selection;
import dev.livery.shell.text.TextDocument;
import dev.livery.shell.text.TextFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One search of the open documents and a folder. It is made and watched on the toolkit's thread, and run on another. */
final class FileSearch {
    static final int MAX_HITS = 10_000;
    private static final int MAX_FILES = 500_000;

    /** A file by its real path, an open document, or both. */
    record Source(
            String title, @Nullable Path path, @Nullable TextDocument document) {}

    /** In a preview, {@code version} is {@linkplain DiskText#versionOf that of the text} that was searched. */
    record Found(Source source, List<Hit> hits, String version) {}

    private final Query query;
    private final Scope scope;
    private final OpenTexts open;
    private final Runnable progressed;
    private final List<Found> found = new ArrayList<>();
    /** By the words for the cause. */
    private final Map<String, Integer> skipped = new TreeMap<>();

    private int hits;
    private int files;
    private volatile boolean full;

    FileSearch(Query query, Scope scope, OpenTexts open, Runnable progressed) {
        this.query = query;
        this.scope = scope;
        this.open = open;
        this.progressed = new Pace(progressed);
    }

    /**
     * Searches each file once, whatever links lead to it, and an open one as it is in the editor. With a
     * {@code replacement}, it also works out what would take each match's place.
     */
    FileSearch run(@Nullable String replacement) {
        Pattern pattern = query.compile();
        PathFilter filter = scope.filter();
        Path folder = scope.root();
        if (folder != null && !Files.isDirectory(folder)) {
            throw new SearchException(folder + " is not a folder");
        }
        Template template = replacement == null ? null : new Template(replacement, pattern, query.regex());
        new Pass(pattern, template, filter, folder == null ? null : DiskText.realPath(folder)).run();
        Scan.stopIfCancelled();
        return this;
    }

    synchronized List<Found> found() {
        return List.copyOf(found);
    }

    boolean isCut() {
        return full;
    }

    /** Describes a search that is under way. */
    synchronized String progress() {
        return "Searching\u2026 " + Counts.count(hits, "match") + " so far, " + Counts.count(files, "file") + " read.";
    }

    synchronized String summary() {
        String matches = (full ? "The first " : "") + Counts.count(hits, "match");
        String summary = hits == 0 ? "No matches." : matches + " in " + Counts.count(found.size(), "file") + ".";
        return skipped.isEmpty()
                ? summary
                : skipped.entrySet().stream()
                        .map(entry -> Counts.number(entry.getValue()) + " " + entry.getKey())
                        .collect(Collectors.joining(", ", summary + " Skipped: ", "."));
    }

    private synchronized int room() {
        return MAX_HITS - hits;
    }

    private synchronized void add(Found file) {
        found.add(file);
        hits += file.hits().size();
    }

    private synchronized void countFile() {
        if (++files > MAX_FILES) {
            throw new SearchException("Stopped after " + Counts.count(MAX_FILES, "file") + "; choose a smaller folder");
        }
    }

    private synchronized void skip(String why) {
        skipped.merge(why, 1, Integer::sum);
    }

    private static String describe(FolderWalk.Skip why) {
        return switch (why) {
            case IGNORED -> "ignored by git";
            case VERSION_CONTROL -> "version control";
            case LINK -> "linked to a folder or to nothing";
            case SPECIAL -> "pipe or device";
            case UNREADABLE -> "unreadable";
        };
    }

    /** What only the searching thread knows. */
    private final class Pass {
        private final Pattern pattern;
        private final @Nullable Template template;
        private final PathFilter filter;
        private final @Nullable Path root;
        private final Set<Path> seen = new HashSet<>();

        Pass(Pattern pattern, @Nullable Template template, PathFilter filter, @Nullable Path root) {
            this.pattern = pattern;
            this.template = template;
            this.filter = filter;
            this.root = root;
        }

        void run() {
            for (OpenTexts.Text text : open.read()) {
                Path path = text.path() == null ? null : DiskText.realPath(text.path());
                List<String> names = namesOf(path, text.name());
                if ((path == null || seen.add(path)) && filter.acceptsFile(names)) {
                    search(new Source(title(names), path, text.document()), text.lines());
                }
            }
            for (Path file : open.unread()) {
                Path path = DiskText.realPath(file);
                if (filter.acceptsFile(namesOf(path, String.valueOf(path.getFileName())))) {
                    searchFile(path);
                }
            }
            if (root != null) {
                try {
                    new FolderWalk(scope.heedsGit(), filter, why -> skip(describe(why)))
                            .walk(root, () -> full || Thread.currentThread().isInterrupted(), this::searchFile);
                } catch (IOException e) {
                    throw new SearchException(root + " cannot be read");
                }
            }
        }

        private void searchFile(Path file) {
            Path real = Files.isSymbolicLink(file) ? DiskText.realPath(file) : file;
            Lines lines = seen.add(real) ? read(real) : null;
            if (lines != null) {
                search(new Source(title(namesOf(file, String.valueOf(file.getFileName()))), real, null), lines);
            }
            progressed.run();
        }

        private @Nullable Lines read(Path file) {
            countFile();
            byte[] bytes;
            try {
                bytes = DiskText.bytesOf(file);
            } catch (IOException e) {
                Scan.stopIfCancelled();
                skip(describe(FolderWalk.Skip.UNREADABLE));
                return null;
            }
            if (bytes == null) {
                skip("too large");
                return null;
            }
            try {
                return TextFile.decode(bytes, null).lines();
            } catch (IOException e) {
                skip("binary or in another encoding");
                return null;
            }
        }

        private void search(Source source, Lines lines) {
            Scan.stopIfCancelled();
            List<Hit> matches;
            try {
                matches = hitsIn(lines.text());
            } catch (SearchException e) {
                throw new SearchException(source.title() + ": " + e.getMessage());
            }
            if (!matches.isEmpty()) {
                add(new Found(source, matches, template == null ? "" : DiskText.versionOf(lines)));
            }
        }

        private List<Hit> hitsIn(String text) {
            List<Hit> matches = new ArrayList<>();
            int most = room();
            Scan scan = new Scan(pattern, text);
            while (scan.next()) {
                if (matches.size() == most) {
                    full = true;
                    break;
                }
                int start = scan.match().start();
                int end = scan.match().end();
                String replacement = template == null ? "" : template.expand(scan.match(), Replacement.MAX_GROWTH);
                matches.add(Hit.at(
                        Selection.of(scan.positionOf(start), scan.positionOf(end)), text, start, end, replacement));
            }
            return matches;
        }

        /** A document from elsewhere is known by its name alone. */
        private List<String> namesOf(@Nullable Path file, String name) {
            if (file == null || root == null || !file.startsWith(root)) {
                return List.of(name);
            }
            List<String> names = new ArrayList<>();
            root.relativize(file).forEach(part -> names.add(part.toString()));
            return names;
        }

        /** The name comes first, since a narrow panel cuts the end off. */
        private static String title(List<String> names) {
            List<String> folders = names.subList(0, names.size() - 1);
            return names.getLast() + (folders.isEmpty() ? "" : " \u2013 " + String.join("/", folders));
        }
    }
}
