package dev.livery.theme.gtk.internal;

import dev.livery.theme.gtk.internal.calls.Natives;
import java.io.File;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.util.ArrayList;
import java.util.List;

/** The themes that GTK 4 finds on disk. GTK does not tell whether it found one or fell back to its own. */
final class ThemeFiles {
    private ThemeFiles() {}

    /** Returns whether the theme has a sheet such as {@code gtk.css} or {@code gtk-dark.css} for the running GTK. */
    static boolean has(String theme, String sheet) {
        for (String folder : folders()) {
            File root = new File(folder, theme);
            int newest = root.isDirectory() ? (Natives.integer("gtk_get_minor_version") + 1) / 2 * 2 : -1;
            for (int minor = newest; minor >= 0; minor -= 2) {
                if (new File(root, "gtk-4." + minor + "/" + sheet).exists()) {
                    return true;
                }
            }
        }
        return false;
    }

    static File userSheet() {
        return new File(folder("g_get_user_config_dir"), "gtk-4.0/gtk.css");
    }

    private static List<String> folders() {
        List<String> folders = new ArrayList<>();
        folders.add(folder("g_get_user_data_dir") + "/themes");
        folders.add(folder("g_get_home_dir") + "/.themes");
        MemorySegment system = Natives.sized(Natives.pointer("g_get_system_data_dirs"), Integer.MAX_VALUE);
        for (int i = 0; !Natives.isNull(system.getAtIndex(ValueLayout.ADDRESS, i)); i++) {
            folders.add(Natives.string(system.getAtIndex(ValueLayout.ADDRESS, i)) + "/themes");
        }
        String prefix = System.getenv("GTK_DATA_PREFIX");
        if (prefix != null) {
            folders.add(prefix + "/share/themes");
        }
        return folders;
    }

    private static String folder(String function) {
        return Natives.string(Natives.pointer(function));
    }
}
