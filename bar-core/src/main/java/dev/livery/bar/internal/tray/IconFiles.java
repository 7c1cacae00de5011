package dev.livery.bar.internal.tray;

import java.io.File;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/** Finds icons in an item's {@code IconThemePath}, which is a plain folder as often as a theme, and seldom has an index. */
final class IconFiles {
    private static final int MAX_FILES = 5000;
    private static final long MAX_FILE_BYTES = 4 << 20;
    private static final List<String> ENDINGS = List.of(".svg", ".png", ".xpm", ".ico");
    private static final Comparator<File> SHARPNESS =
            Comparator.comparing((File file) -> file.getName().endsWith(".svg")).thenComparingLong(File::length);

    private final String folder;
    private @Nullable Map<String, File> byName;

    IconFiles(String folder) {
        this.folder = folder;
    }

    /** Reads the disk, so it belongs on a thread that serves one item alone. */
    Icon icon(String name, List<Pixmap> pixmaps, ByteBuffer png) {
        File file = name.startsWith("/") ? new File(name) : name.isEmpty() ? null : index().get(name);
        String themed = name.contains("/") ? "" : name;
        return file != null && file.isFile() && file.length() <= MAX_FILE_BYTES
                ? new Icon(file.getPath(), file.lastModified(), themed, pixmaps, png)
                : new Icon("", 0, themed, pixmaps, png);
    }

    private Map<String, File> index() {
        if (byName != null) {
            return byName;
        }
        Map<String, File> found = new HashMap<>();
        Queue<File> waiting = new ArrayDeque<>(folder.startsWith("/") ? List.of(new File(folder)) : List.of());
        int room = MAX_FILES;
        for (File file = waiting.poll(); file != null; file = waiting.poll()) {
            String name = file.getName();
            if (ENDINGS.stream().anyMatch(name::endsWith)) {
                found.merge(name.substring(0, name.lastIndexOf('.')), file, BinaryOperator.maxBy(SHARPNESS));
                found.putIfAbsent(name, file);
            } else if (room > 0) {
                File[] inside = Objects.requireNonNullElse(file.listFiles(), new File[0]);
                waiting.addAll(List.of(inside).subList(0, Math.min(room, inside.length)));
                room -= inside.length;
            }
        }
        byName = found;
        return found;
    }
}
