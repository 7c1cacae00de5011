package dev.livery.shell.editor.internal.open;

import dev.livery.shell.BackgroundTask;
import dev.livery.shell.Workbench;
import dev.livery.shell.editor.internal.folder.FolderWalk;
import dev.livery.shell.plugin.Task;
import dev.livery.theme.Subscription;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The files of the workbench's folder. The last list serves while a task makes the next. */
final class FileIndex {
    static final int MAX_FILES = 500_000;
    private static final long BETWEEN_PARTS = Duration.ofMillis(200).toNanos();

    private final Workbench workbench;
    private Subscription task = () -> {};
    private int round;
    private boolean loading;
    private Found found = Found.NOTHING;

    /**
     * What a walk has found.
     *
     * @param root the folder's real path, which is how tabs spell their files
     */
    private record Found(@Nullable Path root, List<Path> gone, List<Candidate> files) {
        static final Found NOTHING = new Found(null, List.of(), List.of());
    }

    FileIndex(Workbench workbench) {
        this.workbench = workbench;
    }

    List<Candidate> files() {
        return found.files();
    }

    boolean isLoading() {
        return loading;
    }

    /** Describes files as the folder's own are described, and leaves out those that are known to have gone. */
    List<Candidate> describe(List<Path> files) {
        Path root = found.root() != null ? found.root() : workbench.folder().orElse(null);
        return files.stream()
                .filter(file -> !found.gone().contains(file))
                .map(file -> Candidate.of(root == null ? file : root, file))
                .toList();
    }

    void clear() {
        stop();
        found = Found.NOTHING;
    }

    /** Walks the folder again, and looks whether the {@code recent} files exist. */
    void update(List<Path> recent, Runnable changed) {
        stop();
        int own = round;
        Path folder = workbench.folder().orElse(null);
        Consumer<Found> partial = part -> workbench.runLater(() -> {
            if (own == round && loading) {
                found = part.files().size() > files().size() ? part : new Found(part.root(), part.gone(), files());
                changed.run();
            }
        });
        Runnable ended = () -> {
            loading = false;
            changed.run();
        };
        loading = true;
        task = workbench.runTask(BackgroundTask.of("Listing files", progress -> walk(folder, recent, progress, partial))
                .onDone(all -> {
                    found = all;
                    ended.run();
                })
                .onCancel(ended)
                .onFailure(failure -> {
                    found = Found.NOTHING;
                    workbench.report("Listing files", failure);
                    ended.run();
                }));
    }

    private void stop() {
        task.close();
        round++;
        loading = false;
    }

    private static Found walk(@Nullable Path folder, List<Path> recent, Task.Progress progress, Consumer<Found> partial)
            throws IOException {
        List<Path> gone = recent.stream().filter(Files::notExists).toList();
        if (folder == null) {
            return new Found(null, gone, List.of());
        }
        Path root = folder.toRealPath();
        partial.accept(new Found(root, gone, List.of()));
        List<Candidate> files = new ArrayList<>();
        long[] told = {System.nanoTime()};
        FolderWalk.files(root, () -> progress.isCancelled() || files.size() >= MAX_FILES, file -> {
            files.add(Candidate.of(root, file));
            if (System.nanoTime() - told[0] > BETWEEN_PARTS) {
                partial.accept(new Found(root, gone, List.copyOf(files)));
                told[0] = System.nanoTime();
            }
        });
        return new Found(root, gone, files);
    }
}
