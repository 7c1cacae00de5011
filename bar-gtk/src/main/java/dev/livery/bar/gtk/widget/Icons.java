package dev.livery.bar.gtk.widget;

import dev.livery.bar.gtk.toolkit.Image;
import dev.livery.bar.internal.format.Markup;
import dev.livery.theme.gtk.internal.calls.Natives;
import java.lang.foreign.MemorySegment;

/** Puts a small icon in a GTK image. */
final class Icons {
    private Icons() {}

    /** Shows a file if the source has a slash, and else an icon of the desktop's theme. Empty shows nothing. */
    static void show(Image image, String source) {
        if (source.contains("/")) {
            MemorySegment file = Natives.pointer("g_file_new_for_commandline_arg", withHome(source));
            MemorySegment icon = Natives.pointer("g_file_icon_new", file);
            Natives.call("gtk_image_set_from_gicon", image, icon);
            Natives.call("g_object_unref", icon);
            Natives.call("g_object_unref", file);
        } else if (source.isEmpty()) {
            image.clear();
        } else {
            image.setFromIconName(Markup.plain(source));
        }
    }

    static boolean isInTheme(String name) {
        MemorySegment theme =
                Natives.pointer("gtk_icon_theme_get_for_display", Natives.pointer("gdk_display_get_default"));
        return Natives.integer("gtk_icon_theme_has_icon", theme, name) != 0;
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
