package dev.livery.shell.internal.document;

import dev.livery.shell.internal.file.Disk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a file held when it was read.
 *
 * @param stamp the file's {@linkplain Disk#stamp stamp} from before
 * @param version tells these bytes from any others; it is empty if there is no file
 * @param content null if there is a problem, or the version was known; that of a new file if there is none
 * @param problem why the file cannot be shown, as a sentence, or empty
 * @param <T> the content
 */
record FileSnapshot<T>(
        String stamp, String version, @Nullable T content, String problem) {
    private static final String UNREAD = "unread ";

    /** Reads a regular file. */
    interface Parser<T> {
        FileSnapshot<T> parse(String stamp, long size) throws IOException;
    }

    static <T> FileSnapshot<T> of(Path file, Format<T> format, Parser<T> parser) {
        String stamp = Disk.stamp(file);
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            // Opening a pipe would wait for a writer.
            if (!attributes.isRegularFile()) {
                return unread(stamp, file + (attributes.isDirectory() ? " is a folder." : " is not a regular file."));
            }
            return parser.parse(stamp, attributes.size());
        } catch (NoSuchFileException e) {
            T blank = format.blank();
            return new FileSnapshot<T>(stamp, "", blank, blank == null ? file + " does not exist." : "");
        } catch (IOException e) {
            return unread(stamp, file + " cannot be read: " + Disk.reason(e) + ".");
        }
    }

    static <T> FileSnapshot<T> unread(String stamp, String problem) {
        return new FileSnapshot<T>(stamp, UNREAD + stamp, null, problem);
    }

    boolean isMissing() {
        return version.isEmpty();
    }

    /** Returns whether there were bytes to look at, so that another view or encoding may make sense of them. */
    boolean hasBytes() {
        return !isMissing() && !version.startsWith(UNREAD);
    }

    /** Returns the content of a file that exists. */
    Optional<T> stored() {
        return isMissing() ? Optional.empty() : Optional.ofNullable(content);
    }
}
