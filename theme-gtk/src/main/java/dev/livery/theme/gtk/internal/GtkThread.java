package dev.livery.theme.gtk.internal;

import dev.livery.gtk.glib.GMainContext;
import org.gnome.glib.GLib;

/** Hands work to the thread of GTK's main loop. */
public final class GtkThread {
    private GtkThread() {}

    /** Runs the action now, unless another thread runs the main loop. */
    public static void run(Runnable action) {
        GMainContext context = GMainContext.getDefault();
        if (!context.acquire()) {
            later(action);
            return;
        }
        try {
            action.run();
        } finally {
            context.release();
        }
    }

    /** Runs the action in the main loop, before the next frame is drawn. */
    public static void later(Runnable action) {
        GLib.idleAdd(GLib.PRIORITY_DEFAULT, () -> {
            guarded(action);
            return GLib.SOURCE_REMOVE;
        });
    }

    /** Logs what the action throws, since an exception must not unwind through GTK. */
    public static void guarded(Runnable action) {
        try {
            action.run();
        } catch (RuntimeException e) {
            System.getLogger("dev.livery.theme.gtk").log(System.Logger.Level.WARNING, e.toString(), e);
        }
    }
}
