package dev.livery.bar.gtk.window;

import dev.livery.bar.gtk.base.Owner;
import dev.livery.gtk.GtkWindow;
import dev.livery.gtk.gdk.GdkDisplay;
import dev.livery.gtk.gdk.GdkMonitor;
import dev.livery.gtk.gdk.GdkSurface;
import dev.livery.gtk.glib.Signals;
import dev.livery.gtk.wayland.OutputScale;
import java.util.Objects;

/** Keeps a window at its monitor's scale where the compositor leaves that to the client. */
final class Scaling {
    private final GtkWindow window;
    private final Signals ofSurface = new Signals();
    private final Signals ofMonitor = new Signals();

    private Scaling(GtkWindow window) {
        this.window = window;
    }

    static void attach(GtkWindow window, Owner owner) {
        if (OutputScale.isNeeded(GdkDisplay.requireDefault())) {
            Scaling scaling = new Scaling(window);
            owner.signals.on(window, "realize", _ -> scaling.watchSurface());
            owner.signals.on(window, "unrealize", _ -> scaling.release());
            owner.onClose(scaling::release);
        }
    }

    private void watchSurface() {
        GdkSurface surface = Objects.requireNonNull(window.getSurface());
        ofSurface.on(surface, "enter-monitor", entered -> {
            GdkMonitor monitor = entered.pointer(0, GdkMonitor::new);
            ofMonitor.close();
            if (monitor.address() != 0) {
                ofMonitor.on(monitor, "notify::scale", _ -> follow(surface, monitor));
                follow(surface, monitor);
            }
        });
    }

    private void release() {
        ofSurface.close();
        ofMonitor.close();
    }

    private static void follow(GdkSurface surface, GdkMonitor monitor) {
        if (surface.getScaleFactor() != 1 || monitor.getScaleFactor() != 1) {
            OutputScale.followAllSurfaces();
            OutputScale.apply(surface, monitor);
        }
    }
}
