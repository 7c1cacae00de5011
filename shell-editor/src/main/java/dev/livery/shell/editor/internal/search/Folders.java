package dev.livery.shell.editor.internal.search;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The regular files under a folder, in order of name. Links to folders are not followed, so there is no loop. */
final class Folders {
    static final int MAX_ENTRIES = 500_000;
    private static final Set<String> VERSION_CONTROL = Set.of(".git", ".hg", ".svn", ".bzr", ".jj", "CVS");

    /** Why something was not searched. */
    enum Skip {
        BINARY("binary or in another encoding"),
        LARGE("too large"),
        VERSION_CONTROL("version control"),
        LINK("linked to a folder or to nothing"),
        SPECIAL("pipe or device"),
        UNREADABLE("unreadable");

        final String words;

        Skip(String words) {
            this.words = words;
        }
    }

    private final Deque<Path> pending = new ArrayDeque<>();
    private final Consumer<Skip> skipped;
    private int entries;

    Folders(Path root, Consumer<Skip> skipped) throws IOException {
        this.skipped = skipped;
        enter(root);
    }

    @Nullable
    Path next() {
        for (Path path = pending.poll(); path != null; path = pending.poll()) {
            Scan.stopIfCancelled();
            try {
                if (isFile(path)) {
                    return path;
                }
            } catch (IOException e) {
                skipped.accept(Skip.UNREADABLE);
            }
        }
        return null;
    }

    private boolean isFile(Path path) throws IOException {
        BasicFileAttributes kind = Files.readAttributes(path, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
        if (kind.isRegularFile() || (kind.isSymbolicLink() && Files.isRegularFile(path))) {
            return true;
        } else if (!kind.isDirectory()) {
            skipped.accept(kind.isSymbolicLink() ? Skip.LINK : Skip.SPECIAL);
        } else if (VERSION_CONTROL.contains(String.valueOf(path.getFileName()))) {
            skipped.accept(Skip.VERSION_CONTROL);
        } else {
            enter(path);
        }
        return false;
    }

    private void enter(Path folder) throws IOException {
        try (Stream<Path> listing = Files.list(folder)) {
            List<Path> children =
                    listing.limit(MAX_ENTRIES + 1L - entries).sorted().toList();
            entries += children.size();
            if (entries > MAX_ENTRIES) {
                throw new SearchException(
                        "Stopped after " + Counts.count(MAX_ENTRIES, "file") + "; choose a smaller folder");
            }
            children.reversed().forEach(pending::push);
        } catch (UncheckedIOException e) {
            throw new IOException(e);
        }
    }
}
