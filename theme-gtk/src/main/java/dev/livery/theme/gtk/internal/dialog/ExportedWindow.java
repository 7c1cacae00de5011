package dev.livery.theme.gtk.internal.dialog;

import dev.livery.gtk.glib.GObject;
import dev.livery.gtk.wayland.GdkWaylandToplevel;
import dev.livery.theme.Subscription;
import dev.livery.theme.internal.dialog.ParentWindow;
import java.util.function.Consumer;
import org.gnome.gdk.Surface;
import org.jspecify.annotations.Nullable;

/** A window's name for other clients of a Wayland compositor, until this is closed. */
final class ExportedWindow implements Subscription {
    /** The proxy keeps the surface alive if its window is destroyed first. */
    private final Surface surface;

    private @Nullable String handle;
    private boolean closed;

    private ExportedWindow(Surface surface) {
        this.surface = surface;
    }

    static Subscription export(Surface surface, Consumer<ParentWindow> named) {
        ExportedWindow window = new ExportedWindow(surface);
        if (!window.toplevel().exportHandle(handle -> window.exported(handle, named))) {
            named.accept(new ParentWindow.None());
        }
        return window;
    }

    private void exported(String given, Consumer<ParentWindow> named) {
        handle = given;
        if (closed) {
            close();
        } else {
            named.accept(new ParentWindow.Exported(given));
        }
    }

    @Override
    public void close() {
        closed = true;
        if (handle != null) {
            toplevel().dropExportedHandle(handle);
            handle = null;
        }
    }

    private GdkWaylandToplevel toplevel() {
        return GdkWaylandToplevel.cast(GObject.of(surface));
    }
}
