package dev.livery.shell.editor.internal.folder;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/**
 * The regular files under a folder, in order of name. Links to folders are not followed, so there is no loop. It waits for
 * the disk, so keep it off the toolkit's thread.
 */
public final class FolderWalk {
    private static final Set<String> VERSION_CONTROL = Set.of(".git", ".hg", ".svn", ".bzr", ".jj", "CVS");

    /** Why a file or a folder was passed over. */
    public enum Skip {
        IGNORED,
        VERSION_CONTROL,
        LINK,
        SPECIAL,
        UNREADABLE
    }

    private record Folder(Iterator<Path> entries, List<String> path, IgnoreRules rules) {}

    private final boolean heedsGit;
    private final PathFilter filter;
    private final Consumer<Skip> skipped;

    public FolderWalk(boolean heedsGit, PathFilter filter, Consumer<Skip> skipped) {
        this.heedsGit = heedsGit;
        this.filter = filter;
        this.skipped = skipped;
    }

    /** Reports each file that git does not ignore, as a path that begins with {@code root}, and none if that cannot be read. */
    public static void files(Path root, BooleanSupplier cancelled, Consumer<Path> each) {
        try {
            new FolderWalk(true, PathFilter.ALL, why -> {}).walk(root, cancelled, each);
        } catch (IOException e) {
            // A folder that has gone has no files.
        }
    }

    /**
     * Reports files until there are no more or {@code cancelled} is true.
     *
     * @throws IOException if the root itself cannot be read
     */
    public void walk(Path root, BooleanSupplier cancelled, Consumer<Path> each) throws IOException {
        Deque<Folder> open = new ArrayDeque<>();
        open.push(new Folder(
                list(root, cancelled).iterator(), List.of(), heedsGit ? IgnoreRules.at(root) : IgnoreRules.NONE));
        while (!open.isEmpty() && !cancelled.getAsBoolean()) {
            if (!open.element().entries().hasNext()) {
                open.pop();
                continue;
            }
            try {
                visitNext(open, cancelled, each);
            } catch (IOException e) {
                skipped.accept(Skip.UNREADABLE);
            }
        }
    }

    private void visitNext(Deque<Folder> open, BooleanSupplier cancelled, Consumer<Path> each) throws IOException {
        Folder folder = open.element();
        Path entry = folder.entries().next();
        String name = String.valueOf(entry.getFileName());
        List<String> path = new ArrayList<>(folder.path().size() + 1);
        path.addAll(folder.path());
        path.add(name);
        BasicFileAttributes kind = Files.readAttributes(entry, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
        if (kind.isDirectory() ? !filter.acceptsFolder(path) : !filter.acceptsFile(path)) {
            return;
        }
        if (kind.isDirectory() ? VERSION_CONTROL.contains(name) : name.equals(".git")) {
            skipped.accept(Skip.VERSION_CONTROL);
        } else if (folder.rules().ignores(name, kind.isDirectory())) {
            skipped.accept(Skip.IGNORED);
        } else if (kind.isDirectory()) {
            List<Path> entries = list(entry, cancelled);
            IgnoreRules rules = heedsGit ? folder.rules().inside(entry, entries) : IgnoreRules.NONE;
            open.push(new Folder(entries.iterator(), path, rules));
        } else if (kind.isRegularFile() || (kind.isSymbolicLink() && Files.isRegularFile(entry))) {
            each.accept(entry);
        } else {
            skipped.accept(kind.isSymbolicLink() ? Skip.LINK : Skip.SPECIAL);
        }
    }

    private static List<Path> list(Path folder, BooleanSupplier cancelled) throws IOException {
        List<Path> entries = new ArrayList<>();
        try (DirectoryStream<Path> listing = Files.newDirectoryStream(folder)) {
            for (Path entry : listing) {
                if (cancelled.getAsBoolean()) {
                    break;
                }
                entries.add(entry);
            }
        } catch (DirectoryIteratorException e) {
            throw new IOException(e);
        }
        Collections.sort(entries);
        return entries;
    }
}
