package dev.livery.icons.internal.lookup;

import dev.livery.base.XdgDirs;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Where a desktop keeps its icons. */
public final class SearchPath {
    private SearchPath() {}

    /** Returns GTK's directories: the user's, then the system's {@code icons}, then its {@code pixmaps}. */
    public static List<Path> of(Map<String, String> environment) {
        XdgDirs xdg = new XdgDirs(environment::get);
        Set<Path> path = new LinkedHashSet<>();
        add(path, xdg.dataHomeOrDefault(), "icons");
        add(path, xdg.homeOrDefault(), ".icons");
        for (String child : List.of("icons", "pixmaps")) {
            for (String directory : xdg.dataDirs()) {
                add(path, directory, child);
            }
        }
        return List.copyOf(path);
    }

    private static void add(Set<Path> path, String directory, String child) {
        if (directory.startsWith("/") && Names.canName(directory.replace('/', '_'))) {
            path.add(Path.of(directory, child));
        }
    }
}
