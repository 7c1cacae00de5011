package dev.livery.shell.internal.frontend;

import dev.livery.theme.dialog.FileRequest;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The arguments of {@link Host#chooseFile}, as both front-ends put them to their connector's dialog. */
public record FileQuestion(
        String title, @Nullable Path folder, @Nullable String saveName, Consumer<Path> chosen) {

    @SuppressWarnings("FutureReturnValueIgnored") // A failure is reported to the shell.
    public void ask(Shell shell, Host host, Function<FileRequest, CompletableFuture<List<Path>>> dialog) {
        dialog.apply(request())
                .whenComplete((files, failure) -> host.runLater(() -> {
                    if (failure != null) {
                        shell.report(title, failure);
                    } else {
                        files.forEach(chosen);
                    }
                }));
    }

    private FileRequest request() {
        FileRequest request =
                saveName == null ? FileRequest.open() : FileRequest.save().withName(saveName.replace('/', '-'));
        boolean local = folder != null && folder.getFileSystem().equals(FileSystems.getDefault());
        return request.withTitle(title).withFolder(local ? folder : null);
    }
}
