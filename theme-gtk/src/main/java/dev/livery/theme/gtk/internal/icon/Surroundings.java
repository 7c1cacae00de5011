package dev.livery.theme.gtk.internal.icon;

import dev.livery.icons.IconTheme;
import dev.livery.theme.ResolvedTheme;
import dev.livery.theme.Subscription;
import dev.livery.theme.ThemeChoice;
import dev.livery.theme.gtk.internal.GtkThread;
import dev.livery.theme.gtk.internal.ThemeApplier;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.WeakHashMap;
import org.gnome.gdk.Display;
import org.gnome.gdk.Monitor;
import org.jspecify.annotations.Nullable;

/** What all icons depend on. It redraws them when the theme, or the files of its icon theme, change. */
final class Surroundings {
    private static final Set<IconPaintable> DRAWN = Collections.newSetFromMap(new WeakHashMap<>());

    private static @Nullable ResolvedTheme theme;
    private static @Nullable IconTheme watched;
    private static @Nullable Subscription watch;

    static {
        ThemeApplier.watch(Surroundings::changed);
    }

    private Surroundings() {}

    /** Returns the theme that is applied, else the desktop's, and tells {@code icon} when that is out of date. */
    static ResolvedTheme themeFor(IconPaintable icon) {
        DRAWN.add(icon);
        return theme();
    }

    static ResolvedTheme theme() {
        ResolvedTheme now = theme;
        if (now == null) {
            now = ThemeApplier.applied()
                    .orElseGet(() -> ThemeChoice.desktop().current().forDisplay());
            theme = now;
            watchFiles(now.iconTheme().map(IconTheme::named).orElseGet(IconTheme::desktop));
        }
        return now;
    }

    /** A paintable is not told which monitor it is on, so it is drawn for the densest. */
    static double scale() {
        double scale = 1;
        Display display = Display.getDefault();
        if (display != null) {
            var monitors = display.getMonitors();
            for (int i = 0; i < monitors.getNItems(); i++) {
                if (monitors.getItem(i) instanceof Monitor monitor) {
                    scale = Math.max(scale, monitor.getScale());
                }
            }
        }
        return scale;
    }

    private static void watchFiles(IconTheme icons) {
        if (!icons.equals(watched)) {
            if (watch != null) {
                watch.close();
            }
            watched = icons;
            watch = icons.onChange(() -> GtkThread.later(Surroundings::changed));
        }
    }

    private static void changed() {
        theme = null;
        List<IconPaintable> stale = List.copyOf(DRAWN);
        DRAWN.clear();
        stale.forEach(IconPaintable::forget);
    }
}
