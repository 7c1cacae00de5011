package dev.livery.theme.swing.internal.icon;

import dev.livery.icons.IconTheme;
import dev.livery.theme.ResolvedTheme;
import dev.livery.theme.Subscription;
import java.awt.EventQueue;
import java.awt.Window;
import org.jspecify.annotations.Nullable;

/** Repaints the windows when icons are installed, changed or removed. It belongs to the event thread. */
public final class IconFiles {
    private static @Nullable String watchedName;
    private static @Nullable Subscription watch;
    private static int changes;

    private IconFiles() {}

    /** Watches a theme's icon theme in place of the last. */
    public static void watch(ResolvedTheme theme) {
        String name = theme.iconTheme().orElse("");
        if (!name.equals(watchedName)) {
            if (watch != null) {
                watch.close();
            }
            IconTheme icons = name.isEmpty() ? IconTheme.desktop() : IconTheme.named(name);
            watch = icons.onChange(() -> EventQueue.invokeLater(IconFiles::changed));
            watchedName = name;
        }
    }

    public static int changes() {
        return changes;
    }

    private static void changed() {
        changes++;
        for (Window window : Window.getWindows()) {
            window.repaint();
        }
    }
}
