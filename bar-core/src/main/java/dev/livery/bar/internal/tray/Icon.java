package dev.livery.bar.internal.tray;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;

/**
 * The ways in which a program offers one icon, of which the first that works is shown.
 *
 * @param file what the name stands for among the program's own files, or empty
 * @param written when that file last changed, since programs draw a new icon into the same one
 * @param name a name in the desktop's icon theme, or empty
 * @param png a menu entry's picture, or no bytes
 */
public record Icon(String file, long written, String name, List<Pixmap> pixmaps, ByteBuffer png) {
    public static final Icon NONE = named("");

    public static Icon named(String name) {
        return new Icon("", 0, name, List.of(), ByteBuffer.allocate(0));
    }

    public boolean isEmpty() {
        return equals(NONE);
    }

    /** Returns the smallest pixmap that need not be enlarged, or else the largest. */
    public Optional<Pixmap> pixmap(int pixels) {
        return pixmaps.stream()
                .filter(pixmap -> pixmap.side() >= pixels)
                .findFirst()
                .or(() -> pixmaps.reversed().stream().findFirst());
    }
}
