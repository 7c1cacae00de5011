package dev.livery.shell.internal.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * Paths as text. On Unix a name is bytes, and {@code Path.toString} puts U+FFFD for those that the locale cannot read, so
 * that the text names another file.
 */
public final class PathText {
    private static final String URI_START = "file:///";
    private static final char LOST = '\ufffd';

    private PathText() {}

    /** Returns text that {@link #parse} turns back into the path: its usual spelling if that will do, or else its URI. */
    public static String toText(Path path) {
        return canSpell(path) ? path.toString() : uriOf(path.toAbsolutePath()).toString();
    }

    /** Reads a path or a file's URI. What the locale cannot encode, as under {@code LANG=C}, is taken as UTF-8. */
    public static Path parse(String text) {
        try {
            return text.startsWith(URI_START) ? Path.of(URI.create(text)) : Path.of(text);
        } catch (IllegalArgumentException e) {
            if (text.startsWith(URI_START) || text.indexOf('\0') >= 0 || !Disk.isUnix(Path.of(""))) {
                throw new InvalidPathException(text, "It is not a file's name");
            }
            String escaped = URLEncoder.encode(text.replaceFirst("^/+", ""), UTF_8)
                    .replace("+", "%20")
                    .replaceAll("(%2F)+", "/");
            Path path = Path.of(URI.create(URI_START + escaped));
            return text.startsWith("/") ? path : path.subpath(0, path.getNameCount());
        }
    }

    /** Returns a file's name as the user reads it. */
    public static String title(Path file) {
        Path name = Objects.requireNonNullElse(file.getFileName(), file);
        return canSpell(name) ? name.toString() : uriOf(name).getPath().substring(1);
    }

    /**
     * Finds the file that a path means which has lost bytes on its way, as one from a command line has. Any other path
     * is returned as it is, with no look at the disk.
     *
     * @throws IOException if no file fits, or several do
     */
    public static Path recover(Path absolute) throws IOException {
        if (absolute.toString().indexOf(LOST) < 0) {
            return absolute;
        }
        Path found = Objects.requireNonNull(absolute.getRoot());
        for (Path name : absolute) {
            Path next = found.resolve(name);
            boolean lost = hasLostBytes(name) && !Files.exists(next, LinkOption.NOFOLLOW_LINKS);
            found = lost ? onlyEntry(found, title(name)) : next;
        }
        return found;
    }

    /** Tells a name that holds U+FFFD itself from one whose exact bytes are merely shown so. */
    private static boolean hasLostBytes(Path name) {
        return title(name).indexOf(LOST) >= 0 && parse(title(name)).equals(name);
    }

    private static Path onlyEntry(Path folder, String shown) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            List<Path> fitting = entries.filter(
                            entry -> String.valueOf(entry.getFileName()).equals(shown)
                                    || title(entry).equals(shown))
                    .toList();
            if (fitting.size() == 1) {
                return fitting.getFirst();
            }
            throw new IOException("the name " + shown + " stands for bytes that are not valid "
                    + System.getProperty("sun.jnu.encoding", "UTF-8") + ", and "
                    + (fitting.isEmpty()
                            ? "no file in " + folder + " fits"
                            : fitting.size() + " files in " + folder + " fit")
                    + " it");
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private static boolean canSpell(Path path) {
        try {
            return path.getFileSystem().getPath(path.toString()).equals(path);
        } catch (InvalidPathException e) {
            return false;
        }
    }

    /** {@code toUri} asks the disk whether a path is a folder. Below a device, that ends before it reaches any drive. */
    private static URI uriOf(Path path) {
        String device = "/dev/null";
        URI below =
                Path.of(device).resolve(path.subpath(0, path.getNameCount())).toUri();
        return URI.create("file://" + below.getRawPath().substring(device.length()));
    }
}
