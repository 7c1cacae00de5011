package dev.livery.theme.gtk.internal;

import dev.livery.gtk.Gtk;
import dev.livery.gtk.glib.GLib;
import java.io.File;
import java.util.ArrayList;
import java.util.List;

/** The themes that GTK 4 finds on disk. GTK does not tell whether it found one or fell back to its own. */
final class ThemeFiles {
    private ThemeFiles() {}

    /** Returns whether the theme has a sheet such as {@code gtk.css} or {@code gtk-dark.css} for the running GTK. */
    static boolean has(String theme, String sheet) {
        for (String folder : folders()) {
            File root = new File(folder, theme);
            int newest = root.isDirectory() ? (Gtk.getMinorVersion() + 1) / 2 * 2 : -1;
            for (int minor = newest; minor >= 0; minor -= 2) {
                if (new File(root, "gtk-4." + minor + "/" + sheet).exists()) {
                    return true;
                }
            }
        }
        return false;
    }

    static File userSheet() {
        return new File(GLib.getUserConfigDir(), "gtk-4.0/gtk.css");
    }

    private static List<String> folders() {
        List<String> folders = new ArrayList<>();
        folders.add(GLib.getUserDataDir() + "/themes");
        folders.add(GLib.getHomeDir() + "/.themes");
        for (String system : GLib.getSystemDataDirs()) {
            folders.add(system + "/themes");
        }
        String prefix = System.getenv("GTK_DATA_PREFIX");
        if (prefix != null) {
            folders.add(prefix + "/share/themes");
        }
        return folders;
    }
}
