package dev.livery.theme.gtk;

import dev.livery.theme.dialog.FileRequest;
import dev.livery.theme.gtk.internal.dialog.GtkDialogOwner;
import dev.livery.theme.internal.dialog.FileChoice;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.gnome.gtk.Window;
import org.jspecify.annotations.Nullable;

/**
 * Opens the desktop's own file dialog: the portal's where there is one, else GTK's.
 *
 * {@snippet :
 * GtkFiles.choose(window, FileRequest.open()).thenAccept(files -> files.forEach(this::open));
 * }
 */
public final class GtkFiles {
    private GtkFiles() {}

    /**
     * Shows a dialog that is modal to a window, and returns at once. It may be called on any thread once GTK has started.
     *
     * <p>The future completes on GTK's thread with the chosen files. They are none if the user cancels or
     * the window closes. It fails with an {@link java.io.IOException} if the choice is not on this computer. Cancelling it
     * closes the dialog.
     */
    public static CompletableFuture<List<Path>> choose(@Nullable Window owner, FileRequest request) {
        GtkLibrary.require();
        return FileChoice.ask(request, new GtkDialogOwner(owner));
    }
}
