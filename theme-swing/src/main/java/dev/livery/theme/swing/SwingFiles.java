package dev.livery.theme.swing;

import dev.livery.theme.dialog.FileRequest;
import dev.livery.theme.internal.dialog.FileChoice;
import dev.livery.theme.swing.internal.dialog.SwingDialogOwner;
import java.awt.Component;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * Opens the desktop's own file dialog: the portal's where there is one, the system's on Windows and macOS, else a
 * {@link javax.swing.JFileChooser}.
 *
 * <pre>{@code
 * SwingFiles.choose(frame, FileRequest.open()).thenAccept(files -> files.forEach(this::open));
 * }</pre>
 */
public final class SwingFiles {
    private SwingFiles() {}

    /**
     * Shows a dialog that is modal to a component's window, and returns at once. It may be called on any thread.
     *
     * <p>The future completes on the event thread with the chosen files. They are none if the user cancels or
     * the window closes. It fails with an {@link java.io.IOException} if the choice is not on this computer. Cancelling it
     * closes the dialog, unless that is the one of Windows or macOS.
     */
    public static CompletableFuture<List<Path>> choose(@Nullable Component owner, FileRequest request) {
        return FileChoice.ask(request, new SwingDialogOwner(owner));
    }
}
