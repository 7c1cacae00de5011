package dev.livery.theme.internal.dialog;

import dev.livery.theme.Subscription;
import dev.livery.theme.dialog.FileRequest;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;

/** A toolkit's side of one file dialog. All but {@link #later} is called on the toolkit's thread. */
public interface DialogOwner {
    /** Runs work on the toolkit's thread, after the present event. */
    void later(Runnable work);

    /** Calls {@code closed} if the owning window goes away. */
    Subscription onClose(Runnable closed);

    /** Keeps keys and clicks from the owning window, which a dialog of another process cannot do. */
    Subscription blockInput();

    /** Names the owning window, now or soon. The name holds until the subscription is closed. */
    Subscription identify(Consumer<ParentWindow> named);

    /** Shows the toolkit's dialog and completes {@code answer}. If that is cancelled, it closes the dialog if it can. */
    void showOwnDialog(FileRequest request, CompletableFuture<List<Path>> answer);
}
