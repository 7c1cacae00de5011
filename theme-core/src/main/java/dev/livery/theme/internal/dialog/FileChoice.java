package dev.livery.theme.internal.dialog;

import dev.livery.theme.Subscription;
import dev.livery.theme.dialog.FileRequest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.concurrent.CompletableFuture;

/** One question to the user: through the desktop's dialog if there is one that works, else through the toolkit's. */
public final class FileChoice {
    private final FileRequest request;
    private final DialogOwner owner;
    private final CompletableFuture<List<Path>> answer = new CompletableFuture<>();
    /** What is held for the desktop's dialog. It belongs to the toolkit's thread. */
    private final List<Subscription> held = new ArrayList<>();

    private FileChoice(FileRequest request, DialogOwner owner) {
        this.request = request;
        this.owner = owner;
    }

    /** Returns at once, on any thread. The answer is completed on the toolkit's thread. */
    public static CompletableFuture<List<Path>> ask(FileRequest request, DialogOwner owner) {
        FileChoice choice = new FileChoice(Objects.requireNonNull(request, "request"), owner);
        choice.onToolkit(choice::start);
        return choice.answer;
    }

    private void start() {
        Subscription closing = owner.onClose(() -> answer.complete(List.of()));
        whenDone(() -> owner.later(() -> {
            release();
            closing.close();
        }));
        held.add(owner.blockInput());
        held.add(owner.identify(parent -> {
            Thread waiter = new Thread(() -> askDesktop(parent), "livery-file-dialog");
            // A program that has no window yet must not end while the user chooses.
            waiter.setDaemon(false);
            waiter.start();
            whenDone(waiter::interrupt);
        }));
    }

    private void askDesktop(ParentWindow parent) {
        // Looking at a folder on a network can take long, so it is done here.
        FileRequest checked =
                request.withFolder(request.folder().filter(Files::isDirectory).orElse(null));
        try {
            Optional<List<Path>> chosen = showDesktopDialog(checked, parent);
            afterDesktop(() -> chosen.ifPresentOrElse(answer::complete, () -> owner.showOwnDialog(checked, answer)));
        } catch (IOException e) {
            afterDesktop(() -> answer.completeExceptionally(e));
        } catch (InterruptedException cancelled) {
            Thread.currentThread().interrupt();
        }
    }

    private static Optional<List<Path>> showDesktopDialog(FileRequest request, ParentWindow parent)
            throws IOException, InterruptedException {
        try {
            for (DesktopDialog dialog : ServiceLoader.load(DesktopDialog.class, FileChoice.class.getClassLoader())) {
                Optional<List<Path>> chosen = dialog.show(request, parent);
                if (chosen.isPresent()) {
                    return chosen;
                }
            }
        } catch (ServiceConfigurationError | LinkageError | RuntimeException e) {
            System.getLogger("dev.livery.theme")
                    .log(System.Logger.Level.WARNING, "the desktop's file dialog is passed over: " + e);
        }
        return Optional.empty();
    }

    /** The window takes input again before the program hears the answer, which may open another dialog. */
    private void afterDesktop(Runnable step) {
        onToolkit(() -> {
            release();
            step.run();
        });
    }

    private void release() {
        held.forEach(Subscription::close);
        held.clear();
    }

    private void onToolkit(Runnable step) {
        owner.later(() -> {
            try {
                if (!answer.isDone()) {
                    step.run();
                }
            } catch (RuntimeException | LinkageError e) {
                answer.completeExceptionally(e);
            }
        });
    }

    private void whenDone(Runnable action) {
        whenDone(answer, action);
    }

    /** Runs an action once a future has ended in any way, on the thread that ended it. */
    @SuppressWarnings("FutureReturnValueIgnored") // Its outcome is the caller's to see.
    public static void whenDone(CompletableFuture<?> future, Runnable action) {
        future.whenComplete((value, failure) -> action.run());
    }
}
