package dev.livery.bar.gtk.widget;

import dev.livery.bar.internal.format.Markup;
import dev.livery.gtk.GtkIconTheme;
import dev.livery.gtk.GtkImage;
import dev.livery.gtk.gdk.GdkDisplay;
import dev.livery.gtk.glib.GFile;
import dev.livery.gtk.glib.GFileIcon;

/** Puts a small icon in a GTK image. */
final class Icons {
    private Icons() {}

    /** Shows a file if the source has a slash, and else an icon of the desktop's theme. Empty shows nothing. */
    static void show(GtkImage image, String source) {
        if (source.contains("/")) {
            GFile file = GFile.createForCommandlineArg(withHome(source));
            GFileIcon icon = GFileIcon.create(file);
            image.setFromGicon(icon);
            icon.unref();
            file.unref();
        } else if (source.isEmpty()) {
            image.clear();
        } else {
            image.setFromIconName(Markup.plain(source));
        }
    }

    static boolean isInTheme(String name) {
        GtkIconTheme theme = GtkIconTheme.getForDisplay(GdkDisplay.requireDefault());
        return theme.hasIcon(name);
    }

    /** Returns what a screen reader can call an icon or a file that has no better name. */
    static String spoken(String source) {
        return source.substring(source.lastIndexOf('/') + 1)
                .replace("-symbolic", "")
                .replace('-', ' ');
    }

    static String withHome(String path) {
        return path.startsWith("~/") ? System.getenv().getOrDefault("HOME", "~") + path.substring(1) : path;
    }
}
