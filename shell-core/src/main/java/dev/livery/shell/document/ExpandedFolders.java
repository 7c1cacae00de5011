package dev.livery.shell.document;

import dev.livery.shell.internal.folder.FileNames;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.SequencedSet;
import java.util.Set;

/** The ids of a tree's expanded folders, as its tab's state has them. Those of an earlier root stay, for its return. */
final class ExpandedFolders {
    /** No path holds this character. */
    private static final String SEPARATOR = "\0";

    private static final int MAX_FOLDERS = 1000;

    private final SequencedSet<String> ids = new LinkedHashSet<>();

    ExpandedFolders(String state) {
        ids.addAll(List.of(state.split(SEPARATOR, -1)));
        ids.remove("");
    }

    Set<String> ids() {
        return ids;
    }

    String state() {
        return String.join(SEPARATOR, ids);
    }

    void set(String id, boolean expanded) {
        ids.remove(id);
        if (expanded) {
            ids.add(id);
        }
        if (ids.size() > MAX_FOLDERS) {
            ids.removeFirst();
        }
    }

    void move(Path from, Path to) {
        String old = FileNames.idOf(from);
        for (String id : List.copyOf(ids)) {
            if (id.equals(old) || id.startsWith(old + from.getFileSystem().getSeparator())) {
                ids.remove(id);
                ids.add(FileNames.idOf(to) + id.substring(old.length()));
            }
        }
    }
}
