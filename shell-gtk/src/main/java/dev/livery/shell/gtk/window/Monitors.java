package dev.livery.shell.gtk.window;

import dev.livery.gtk.gdk.GdkDisplay;
import dev.livery.gtk.gdk.GdkMonitor;
import dev.livery.gtk.gdk.GdkRectangle;
import dev.livery.gtk.glib.GListModel;
import dev.livery.gtk.glib.GObject;
import dev.livery.shell.internal.dock.Rect;
import dev.livery.shell.internal.dock.WindowFit;
import dev.livery.shell.layout.Bounds;
import java.lang.foreign.Arena;
import java.util.List;
import java.util.Objects;

/** The sizes that the monitors allow. GTK gives a window its default size even where no monitor can hold that. */
final class Monitors {
    private Monitors() {}

    /** Shrinks a size to the monitor that holds most of it, since the desktop does not say where a window will open. */
    static Bounds fit(Bounds bounds) {
        Bounds size = Bounds.sized(bounds.width(), bounds.height(), bounds.maximized());
        Bounds best = size;
        GListModel monitors = GdkDisplay.requireDefault().getMonitors();
        try (Arena arena = Arena.ofConfined()) {
            GdkRectangle area = new GdkRectangle(arena);
            for (int i = 0; i < monitors.getNItems(); i++) {
                GObject monitor = Objects.requireNonNull(monitors.getItem(i));
                GdkMonitor.cast(monitor).getGeometry(area);
                monitor.unref();
                Bounds fitted = WindowFit.of(
                        size, List.of(new Rect(0, 0, area.width(), area.height())), 0, WindowFit.TITLE_BAR);
                if (i == 0 || fitted.width() * fitted.height() > best.width() * best.height()) {
                    best = fitted;
                }
            }
        }
        return best;
    }
}
