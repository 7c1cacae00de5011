package dev.livery.theme.gtk.internal.dialog;

import dev.livery.gtk.glib.GObject;
import dev.livery.gtk.glib.Signals;
import dev.livery.theme.Subscription;
import dev.livery.theme.dialog.FileRequest;
import dev.livery.theme.gtk.internal.GtkThread;
import dev.livery.theme.internal.dialog.DialogOwner;
import dev.livery.theme.internal.dialog.ParentWindow;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.gnome.gdk.Surface;
import org.gnome.gtk.EventControllerLegacy;
import org.gnome.gtk.PropagationPhase;
import org.gnome.gtk.Window;
import org.jspecify.annotations.Nullable;

/** A GTK window, or none, as the owner of a file dialog. */
public final class GtkDialogOwner implements DialogOwner {
    private final @Nullable Window window;

    public GtkDialogOwner(@Nullable Window window) {
        this.window = window;
    }

    @Override
    public void later(Runnable work) {
        GtkThread.later(work);
    }

    @Override
    public Subscription onClose(Runnable closed) {
        Signals signals = new Signals();
        if (window != null) {
            signals.on(window, "unmap", _ -> closed.run());
        }
        return signals::close;
    }

    @Override
    public Subscription blockInput() {
        Window owner = window;
        if (owner == null) {
            return () -> {};
        }
        EventControllerLegacy blocker = new EventControllerLegacy();
        blocker.setPropagationPhase(PropagationPhase.CAPTURE);
        Signals signals = new Signals();
        signals.on(blocker, "event", event -> event.answer(true));
        owner.addController(blocker);
        return () -> {
            signals.close();
            owner.removeController(blocker);
        };
    }

    @Override
    public Subscription identify(Consumer<ParentWindow> named) {
        Surface surface = window != null && window.getMapped() ? window.getSurface() : null;
        if (window == null || surface == null) {
            named.accept(new ParentWindow.None());
        } else if (GObject.of(surface).typeName().equals("GdkWaylandToplevel")) {
            return ExportedWindow.export(surface, named);
        } else {
            named.accept(new ParentWindow.Titled(Objects.requireNonNullElse(window.getTitle(), "")));
        }
        return () -> {};
    }

    @Override
    public void showOwnDialog(FileRequest request, CompletableFuture<List<Path>> answer) {
        RequestDialog.ask(window, request, answer);
    }
}
