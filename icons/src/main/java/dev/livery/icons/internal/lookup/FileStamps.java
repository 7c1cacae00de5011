package dev.livery.icons.internal.lookup;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** When each file and directory that a reading rests on was last changed. */
final class FileStamps {
    private final Map<File, Long> times = new HashMap<>();
    private final List<Path> watched = new ArrayList<>();

    /** Notes a place that is worth watching even while it is missing, and returns its time or 0. */
    long expect(Path path) {
        watched.add(path);
        return note(path.toFile());
    }

    /** Notes a directory whose parent is noted too, so that it can be ignored while it is missing. */
    long visit(File directory) {
        long time = directory.lastModified();
        if (directory.isDirectory()) {
            times.put(directory, time);
            watched.add(directory.toPath());
            return time;
        }
        return -1;
    }

    long note(File file) {
        long time = file.lastModified();
        times.put(file, time);
        return time;
    }

    boolean areCurrent() {
        for (Map.Entry<File, Long> stamp : times.entrySet()) {
            if (stamp.getKey().lastModified() != stamp.getValue()) {
                return false;
            }
        }
        return true;
    }

    List<Path> watched() {
        return watched;
    }
}
