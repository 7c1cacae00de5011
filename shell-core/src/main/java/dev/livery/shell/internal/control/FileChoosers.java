package dev.livery.shell.internal.control;

import dev.livery.shell.internal.frontend.Host;
import dev.livery.theme.Subscription;
import dev.livery.theme.dialog.FileRequest;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The desktop's file dialogs that are open. */
public final class FileChoosers {
    private final UiThread ui;
    private final Reporter reporter;
    private final Supplier<Host> host;
    private final CurrentFolder current;
    private final IdentityHashMap<CompletableFuture<List<Path>>, Caller> open = new IdentityHashMap<>();

    /** {@code code} is the caller's own callback, which {@code answered} may wrap. */
    private record Caller(Object code, Consumer<List<Path>> answered) {}

    public FileChoosers(UiThread ui, Reporter reporter, Supplier<Host> host, CurrentFolder current) {
        this.ui = ui;
        this.reporter = reporter;
        this.host = host;
        this.current = current;
    }

    public Subscription choose(FileRequest request, Consumer<List<Path>> answered) {
        return choose(request, new Caller(answered, answered));
    }

    /** Passes over a folder that no dialog can show, and calls nothing after a cancel. */
    public void chooseOne(String title, @Nullable Path folder, Consumer<Path> chosen) {
        boolean local = folder != null && isLocal(folder);
        FileRequest request = FileRequest.open().withTitle(title).withFolder(local ? folder : null);
        choose(request, new Caller(chosen, files -> files.forEach(chosen)));
    }

    /** Closes the dialogs whose callback {@code owned} accepts. */
    public void forget(Predicate<Object> owned) {
        new IdentityHashMap<>(open).forEach((dialog, caller) -> {
            if (owned.test(caller.code())) {
                close(dialog);
            }
        });
    }

    @SuppressWarnings("FutureReturnValueIgnored") // A failure is reported.
    private Subscription choose(FileRequest request, Caller caller) {
        ui.require();
        Path start = request.folder()
                .or(() -> current.get().filter(FileChoosers::isLocal))
                .orElse(null);
        CompletableFuture<List<Path>> dialog = host.get().chooseFiles(request.withFolder(start));
        open.put(dialog, caller);
        dialog.whenComplete((files, failure) -> ui.runLater(() -> {
            Caller waiting = open.remove(dialog);
            if (waiting != null) {
                if (failure != null) {
                    reporter.report(request.title(), failure);
                }
                reporter.guard(
                        request.title(), () -> waiting.answered().accept(Objects.requireNonNullElse(files, List.of())));
            }
        }));
        return () -> close(dialog);
    }

    private static boolean isLocal(Path folder) {
        return folder.getFileSystem().equals(FileSystems.getDefault());
    }

    private void close(CompletableFuture<List<Path>> dialog) {
        open.remove(dialog);
        dialog.cancel(false);
    }
}
