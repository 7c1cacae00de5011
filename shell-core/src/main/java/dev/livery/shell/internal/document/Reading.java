package dev.livery.shell.internal.document;

import dev.livery.shell.internal.file.Disk;
import dev.livery.shell.internal.file.SafeSave;
import dev.livery.shell.plugin.Task;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Where a path led when it was read, and what was there.
 *
 * @param route the path as it was opened, which may pass through links
 * @param file the real path
 * @param <T> the content
 */
record Reading<T>(Path route, Path file, FileSnapshot<T> disk, boolean readOnly) {
    /** Reads as {@link Format#read} does. The toolkit's thread must not call it. */
    static <T> Reading<T> of(Format<T> format, Path route, @Nullable T like, String known, Task.Progress progress) {
        Path file = Disk.realPath(route);
        FileSnapshot<T> disk = format.read(file, like, known, progress);
        return new Reading<>(route, file, disk, SafeSave.isReadOnly(file));
    }
}
