package dev.livery.theme.fx;

import dev.livery.theme.dialog.FileRequest;
import dev.livery.theme.fx.internal.dialog.FxDialogOwner;
import dev.livery.theme.internal.dialog.FileChoice;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/**
 * Opens the desktop's own file dialog: the portal's where there is one, else JavaFX's.
 *
 * <pre>{@code
 * FxFiles.choose(stage, FileRequest.open()).thenAccept(files -> files.forEach(this::open));
 * }</pre>
 */
public final class FxFiles {
    private FxFiles() {}

    /**
     * Shows a dialog that is modal to a window, and returns at once. It may be called on any thread once JavaFX has started.
     *
     * <p>The future completes on JavaFX's thread with the chosen files. They are none if the user cancels or
     * the window closes. It fails with an {@link java.io.IOException} if the choice is not on this computer. Cancelling it
     * closes the dialog, unless that is JavaFX's own.
     */
    public static CompletableFuture<List<Path>> choose(@Nullable Window owner, FileRequest request) {
        return FileChoice.ask(request, new FxDialogOwner(owner));
    }
}
