package dev.livery.shell.internal.document;

import dev.livery.shell.internal.file.Disk;
import dev.livery.shell.internal.file.PathText;
import dev.livery.shell.layout.Tab;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Function;

/** Gives files their tabs. A file's real path is the key, so that no spelling opens a second tab. */
final class Opener {
    private final DocumentServices shell;
    private final FileJobs jobs;
    private final Kinds kinds;
    private final DocumentTabs tabs;
    private final OpenDocuments documents;

    /** What the disk says about a path. The types are those MIME types of the file that some view claims. */
    private record Located(Path route, Path file, Set<String> types) {}

    Opener(DocumentServices shell, FileJobs jobs, Kinds kinds, DocumentTabs tabs, OpenDocuments documents) {
        this.shell = shell;
        this.jobs = jobs;
        this.kinds = kinds;
        this.tabs = tabs;
        this.documents = documents;
    }

    /** If the drive is slow to answer, the file's name chooses the view for now, and its load finds the real path. */
    boolean open(Path path) {
        if (kinds.isEmpty() || shell.isLauncher().getAsBoolean()) {
            return false;
        }
        Path route = path.toAbsolutePath();
        List<Kind<?>> byName = kinds.claiming(route, Set.of());
        AtomicBoolean returned = new AtomicBoolean();
        AtomicBoolean opened = new AtomicBoolean();
        // A tab that is loading shows in the status bar itself.
        String title = byName.isEmpty() ? "Opening " + PathText.title(route) : "";
        boolean slow = locate(title, route, kinds.typeFinder(), found -> {
            List<Kind<?>> claiming = kinds.claiming(route, found.types());
            if (!returned.get()) {
                opened.set(show(claiming, found));
            } else if (!byName.isEmpty()) {
                correct(byName.getFirst(), claiming, found);
            } else if (!show(claiming, found)) {
                noView(route);
            }
        });
        returned.set(true);
        return slow ? byName.isEmpty() || show(byName, new Located(route, route, Set.of())) : opened.get();
    }

    void open(Path path, Kind<?> kind) {
        Path route = path.toAbsolutePath();
        AtomicBoolean returned = new AtomicBoolean();
        boolean slow = locate("", route, file -> Set.of(), found -> {
            if (!returned.get()) {
                show(List.of(kind), found);
            }
        });
        returned.set(true);
        if (slow) {
            show(List.of(kind), new Located(route, route, Set.of()));
        }
    }

    /** Tells the views of a file, at once or later, the one that opens it first. */
    void findViews(Path path, Consumer<List<Kind<?>>> found) {
        locate(
                "Opening " + PathText.title(path),
                path.toAbsolutePath(),
                kinds.typeFinder(),
                located -> found.accept(kinds.claiming(path, located.types())));
    }

    void noView(Path file) {
        shell.reporter().warn("No view opens " + file + ".");
    }

    /** Returns whether the answer is still to come. */
    private boolean locate(String title, Path path, Function<Path, Set<String>> types, Consumer<Located> found) {
        FileJob job = jobs.create(title, failure -> shell.reporter().report("Opening " + path, failure));
        job.read(progress -> {
            Path route = recovered(path);
            Located located = new Located(route, Disk.realPath(route), types.apply(route));
            return () -> found.accept(located);
        });
        return job.isSlow();
    }

    private static Path recovered(Path path) {
        try {
            return PathText.recover(path);
        } catch (IOException e) {
            // The load fails in the same way, and says why in the tab.
            return path;
        }
    }

    private boolean show(List<Kind<?>> claiming, Located found) {
        if (claiming.isEmpty() || shell.isLauncher().getAsBoolean()) {
            return false;
        }
        tabs.open(claiming.getFirst(), DocumentKeys.of(found.file()), PathText.title(found.route()), found.route());
        return true;
    }

    /** Replaces the tab that the name chose, unless the user has closed it or typed in it. */
    private void correct(Kind<?> guess, List<Kind<?>> claiming, Located found) {
        List<String> keys = List.of(DocumentKeys.of(found.route()), DocumentKeys.of(found.file()));
        List<Tab> guessed = tabs.all().stream()
                .filter(tab -> tab.view().equals(guess.id()) && keys.contains(tab.key()))
                .toList();
        if (!guessed.isEmpty()
                && !claiming.isEmpty()
                && !claiming.getFirst().equals(guess)
                && keys.stream().flatMap(key -> documents.withKey(key).stream()).noneMatch(OpenDocument::isDirty)) {
            tabs.close(guessed);
            show(claiming, found);
        }
    }
}
