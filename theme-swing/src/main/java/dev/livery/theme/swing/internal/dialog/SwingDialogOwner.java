package dev.livery.theme.swing.internal.dialog;

import dev.livery.theme.Platform;
import dev.livery.theme.Subscription;
import dev.livery.theme.dialog.FileRequest;
import dev.livery.theme.internal.dialog.DialogOwner;
import dev.livery.theme.internal.dialog.ParentWindow;
import java.awt.Component;
import java.awt.Dialog;
import java.awt.EventQueue;
import java.awt.Frame;
import java.awt.Window;
import java.awt.event.HierarchyListener;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import javax.swing.JPopupMenu;
import org.jspecify.annotations.Nullable;

/** The frame or dialog around a component, or none, as the owner of a file dialog. */
public final class SwingDialogOwner implements DialogOwner {
    private final @Nullable Window window;

    public SwingDialogOwner(@Nullable Component component) {
        Component outer = component;
        while (outer != null && !(outer instanceof Frame || outer instanceof Dialog)) {
            // The menu of the item that was chosen has left the screen by now.
            outer = outer instanceof JPopupMenu menu ? menu.getInvoker() : outer.getParent();
        }
        window = (Window) outer;
    }

    @Override
    public void later(Runnable work) {
        EventQueue.invokeLater(work);
    }

    @Override
    public Subscription onClose(Runnable closed) {
        Window owner = window;
        if (owner == null || !owner.isShowing()) {
            return () -> {};
        }
        HierarchyListener listener = event -> {
            if (!owner.isShowing()) {
                closed.run();
            }
        };
        owner.addHierarchyListener(listener);
        return () -> owner.removeHierarchyListener(listener);
    }

    @Override
    public Subscription blockInput() {
        Window owner = window;
        if (owner == null || !owner.isEnabled()) {
            return () -> {};
        }
        Component focused = owner.getMostRecentFocusOwner();
        owner.setEnabled(false);
        return () -> {
            owner.setEnabled(true);
            if (focused != null) {
                focused.requestFocusInWindow();
            }
        };
    }

    @Override
    public Subscription identify(Consumer<ParentWindow> named) {
        if (window == null || !window.isShowing()) {
            named.accept(new ParentWindow.None());
        } else {
            String title = window instanceof Frame frame ? frame.getTitle() : ((Dialog) window).getTitle();
            named.accept(new ParentWindow.Titled(Objects.requireNonNullElse(title, "")));
        }
        return () -> {};
    }

    @Override
    public void showOwnDialog(FileRequest request, CompletableFuture<List<Path>> answer) {
        if (Platform.current() == Platform.WINDOWS || Platform.current() == Platform.MACOS) {
            answer.complete(SystemChooser.ask(window, request));
        } else {
            new RequestChooser(request).ask(window, answer);
        }
    }
}
