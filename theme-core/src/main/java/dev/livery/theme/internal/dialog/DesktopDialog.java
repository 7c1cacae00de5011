package dev.livery.theme.internal.dialog;

import dev.livery.theme.dialog.FileRequest;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** A file dialog that the desktop shows in a process of its own. A reader's jar provides it as a service. */
public interface DesktopDialog {
    /**
     * Shows the dialog and waits for the user.
     *
     * @return the chosen files, which are none if the user cancelled; or nothing if the desktop could not ask
     * @throws IOException if the user chose what is not a file on this computer
     * @throws InterruptedException once the dialog has been closed because the thread was interrupted
     */
    Optional<List<Path>> show(FileRequest request, ParentWindow parent) throws IOException, InterruptedException;
}
