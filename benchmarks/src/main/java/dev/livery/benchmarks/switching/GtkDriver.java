package dev.livery.benchmarks.switching;

import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.gnome.glib.GLib;
import org.gnome.gtk.Settings;
import org.gnome.gtk.Widget;
import org.gnome.gtk.Window;
import org.jspecify.annotations.Nullable;

final class GtkDriver implements Driver {
    private volatile CompletableFuture<Boolean> painted = new CompletableFuture<>();
    private @Nullable Widget window;

    @Override
    public void draw(Runnable change) {
        CompletableFuture<Boolean> frame = new CompletableFuture<>();
        CompletableFuture.runAsync(change, GtkDriver::later).join();
        later(() -> {
            painted = frame;
            window().queueDraw();
        });
        frame.join();
    }

    @Override
    public void useOwnLook(boolean dark) {
        Objects.requireNonNull(Settings.getDefault()).setProperty("gtk-application-prefer-dark-theme", dark);
    }

    @Override
    public void dropOwnLook() {
        useOwnLook(false);
    }

    private Widget window() {
        if (window == null) {
            for (Widget toplevel : Window.listToplevels()) {
                if (toplevel != null && toplevel.getMapped()) {
                    Objects.requireNonNull(toplevel.getFrameClock()).onAfterPaint(() -> painted.complete(true));
                    window = toplevel;
                }
            }
        }
        return Objects.requireNonNull(window, "no window is open");
    }

    private static void later(Runnable work) {
        GLib.idleAdd(GLib.PRIORITY_DEFAULT, () -> {
            work.run();
            return false;
        });
    }
}
