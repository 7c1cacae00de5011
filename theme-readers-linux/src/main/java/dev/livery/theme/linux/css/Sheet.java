package dev.livery.theme.linux.css;

import java.io.File;
import org.jspecify.annotations.Nullable;

/**
 * The text of one style sheet.
 *
 * @param file the sheet's file or the bundle that holds it; null for one that is built into GTK
 * @param resource its path in the bundle, or its name in GTK; empty for a plain file
 * @param priority one of the priorities in {@link Styles}
 */
@SuppressWarnings("ArrayRecordComponent") // Sheets are never compared, and a copy would slow the read.
record Sheet(@Nullable File file, String resource, byte[] bytes, int priority) {
    String name() {
        if (file == null) {
            return resource;
        }
        return resource.isEmpty() ? file.getPath() : file + "!" + resource;
    }

    String place(int line) {
        return file == null ? name() : name() + ":" + line;
    }
}
