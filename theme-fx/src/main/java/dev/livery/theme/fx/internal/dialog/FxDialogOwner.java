package dev.livery.theme.fx.internal.dialog;

import dev.livery.theme.Platform;
import dev.livery.theme.Subscription;
import dev.livery.theme.dialog.FileRequest;
import dev.livery.theme.dialog.FileRequest.Kind;
import dev.livery.theme.dialog.NameFilter;
import dev.livery.theme.internal.dialog.DialogOwner;
import dev.livery.theme.internal.dialog.ParentWindow;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.event.Event;
import javafx.event.EventHandler;
import javafx.event.EventType;
import javafx.scene.input.InputEvent;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import org.jspecify.annotations.Nullable;

/** A JavaFX window, or none, as the owner of a file dialog. */
public final class FxDialogOwner implements DialogOwner {
    /** These end what began before the dialog. Without them a control would stay pressed or lit. */
    private static final Set<EventType<?>> ENDINGS =
            Set.of(KeyEvent.KEY_RELEASED, MouseEvent.MOUSE_RELEASED, MouseEvent.MOUSE_EXITED_TARGET);

    private final @Nullable Window window;

    public FxDialogOwner(@Nullable Window window) {
        this.window = window;
    }

    @Override
    public void later(Runnable work) {
        javafx.application.Platform.runLater(work);
    }

    @Override
    public Subscription onClose(Runnable closed) {
        return filter(WindowEvent.WINDOW_HIDDEN, event -> {
            // A popup of the window reports through it as well.
            if (event.getTarget().equals(window)) {
                closed.run();
            }
        });
    }

    @Override
    public Subscription blockInput() {
        return filter(InputEvent.ANY, event -> {
            if (!ENDINGS.contains(event.getEventType())) {
                event.consume();
            }
        });
    }

    private <T extends Event> Subscription filter(EventType<T> type, EventHandler<T> filter) {
        Window owner = window;
        if (owner == null) {
            return () -> {};
        }
        owner.addEventFilter(type, filter);
        return () -> owner.removeEventFilter(type, filter);
    }

    @Override
    public Subscription identify(Consumer<ParentWindow> named) {
        named.accept(
                window instanceof Stage stage && stage.isShowing()
                        ? new ParentWindow.Titled(Objects.requireNonNullElse(stage.getTitle(), ""))
                        : new ParentWindow.None());
        return () -> {};
    }

    /** JavaFX's dialogs return only at their end, but handle its events until then. */
    @Override
    public void showOwnDialog(FileRequest request, CompletableFuture<List<Path>> answer) {
        letLaterWorkRun();
        if (!answer.isDone()) {
            Stream<File> chosen = request.kind() == Kind.FOLDER ? chooseFolder(request) : chooseFiles(request);
            answer.complete(chosen.map(File::toPath).toList());
        }
    }

    /**
     * JavaFX holds back painting and each {@code runLater} until the present one has returned or has entered a nested
     * loop, and its dialogs do not count as one.
     */
    private void letLaterWorkRun() {
        Object loop = new Object();
        later(() -> javafx.application.Platform.exitNestedEventLoop(loop, null));
        javafx.application.Platform.enterNestedEventLoop(loop);
    }

    private Stream<File> chooseFolder(FileRequest request) {
        DirectoryChooser chooser = new DirectoryChooser();
        chooser.setTitle(request.title());
        request.folder().map(Path::toFile).ifPresent(chooser::setInitialDirectory);
        return Stream.ofNullable(chooser.showDialog(window));
    }

    private Stream<File> chooseFiles(FileRequest request) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(request.title());
        request.folder().map(Path::toFile).ifPresent(chooser::setInitialDirectory);
        request.name().ifPresent(chooser::setInitialFileName);
        for (NameFilter filter : request.filters()) {
            chooser.getExtensionFilters().add(new FileChooser.ExtensionFilter(filter.label(), patterns(filter)));
        }
        return switch (request.kind()) {
            case SAVE -> Stream.ofNullable(chooser.showSaveDialog(window));
            case OPEN_SEVERAL ->
                Stream.ofNullable(chooser.showOpenMultipleDialog(window)).flatMap(List::stream);
            default -> Stream.ofNullable(chooser.showOpenDialog(window));
        };
    }

    private static List<String> patterns(NameFilter filter) {
        if (Platform.current() == Platform.LINUX) {
            return filter.patternsInAnyCase();
        }
        return filter.patterns().contains("*") ? List.of("*.*") : filter.patterns();
    }
}
