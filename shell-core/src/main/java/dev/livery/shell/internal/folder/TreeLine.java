package dev.livery.shell.internal.folder;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A file or folder that a tree shows.
 *
 * @param id what {@link FileNames#idOf} gives
 * @param failure why an expanded folder could not be listed
 */
public record TreeLine(
        Path path,
        String id,
        String name,
        int depth,
        boolean isFolder,
        boolean isExpanded,
        @Nullable IOException failure) {}
