package dev.livery.shell.internal.folder;

import dev.livery.shell.internal.file.SafeSave;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One folder's entries at one time, folders first.
 *
 * @param stamp differs once the entries do, or is null if it cannot tell
 */
record Listing(
        List<Item> items, @Nullable String stamp, @Nullable IOException failure) {
    /** A change in the same tick as the last leaves the folder's time as it is, and FAT has the longest tick. */
    private static final Duration TICK = Duration.ofSeconds(2);

    private static final Comparator<Item> ORDER = Comparator.comparing((Item item) -> !item.isFolder())
            .thenComparing(Item::name, String.CASE_INSENSITIVE_ORDER)
            .thenComparing(Item::name);

    record Item(Path path, String id, String name, boolean isFolder) {}

    /** Reads a folder, unless its entries are still those of {@code earlier}. */
    static Listing of(Path folder, @Nullable Listing earlier) {
        try {
            BasicFileAttributes now = Files.readAttributes(folder, BasicFileAttributes.class);
            String stamp = now.fileKey() + " " + now.lastModifiedTime();
            if (earlier != null && stamp.equals(earlier.stamp())) {
                return earlier;
            }
            Duration age = Duration.between(now.lastModifiedTime().toInstant(), Instant.now());
            return new Listing(read(folder), age.abs().compareTo(TICK) > 0 ? stamp : null, null);
        } catch (IOException e) {
            return new Listing(List.of(), null, e);
        }
    }

    private static List<Item> read(Path folder) throws IOException {
        List<Item> items = new ArrayList<>();
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
            for (Path path : entries) {
                String name = String.valueOf(path.getFileName());
                if (!name.equals(".git") && !SafeSave.isPartial(name)) {
                    items.add(new Item(path, FileNames.idOf(path), name, Files.isDirectory(path)));
                }
            }
        } catch (DirectoryIteratorException e) {
            throw Objects.requireNonNull(e.getCause());
        }
        items.sort(ORDER);
        return items;
    }
}
