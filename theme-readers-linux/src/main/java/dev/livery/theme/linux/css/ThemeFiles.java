package dev.livery.theme.linux.css;

import dev.livery.theme.linux.store.Session;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds a theme's sheet where GTK does. */
public final class ThemeFiles {
    private static final int MAX_MINOR = 24;

    /** GTK 3 has had folders for minor versions since this one. */
    private static final int MIN_GTK3_MINOR = 14;

    private final Session session;
    private final List<File> folders = new ArrayList<>();

    public ThemeFiles(String name, Session session) {
        this.session = session;
        List<File> places = session.dataFiles("themes/" + name);
        if (!session.env("HOME").isEmpty()) {
            places.add(1, new File(session.env("HOME"), ".themes/" + name));
        }
        String prefix = session.env("GTK_DATA_PREFIX");
        places.add(new File(prefix.isEmpty() ? "/usr" : prefix, "share/themes/" + name));
        for (File place : places) {
            session.consult(place);
            if (place.isDirectory() && !folders.contains(place)) {
                folders.add(place);
            }
        }
    }

    /** Returns the sheet of a variant such as {@code dark}, else the plain one. GTK 4's serves if GTK 3 has none. */
    public @Nullable File find(String variant) {
        for (int major = 3; major <= 4; major++) {
            File file = variant.isEmpty() ? null : find(major, "gtk-" + variant + ".css");
            file = file != null ? file : find(major, "gtk.css");
            if (file != null) {
                return file;
            }
        }
        return null;
    }

    private @Nullable File find(int major, String sheet) {
        for (File folder : folders) {
            for (int minor = MAX_MINOR; minor >= 0; minor -= 2) {
                File version = new File(folder, "gtk-" + major + "." + minor);
                if ((major == 4 || minor == 0 || minor >= MIN_GTK3_MINOR) && version.isDirectory()) {
                    File file = new File(version, sheet);
                    session.consult(file);
                    if (file.exists()) {
                        return file;
                    }
                }
            }
        }
        return null;
    }
}
