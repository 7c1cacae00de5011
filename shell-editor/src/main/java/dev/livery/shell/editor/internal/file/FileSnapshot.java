package dev.livery.shell.editor.internal.file;

import dev.livery.shell.editor.internal.text.Lines;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/**
 * What a file held when it was read.
 *
 * @param stamp the file's {@linkplain Disk#stamp stamp} from before
 * @param version tells these bytes from any others; it is empty if there is no file
 * @param lines null if there is no file, or a problem
 * @param problem why the file cannot be edited, as a sentence, or empty
 */
public record FileSnapshot(
        String stamp,
        String version,
        Encoding encoding,
        @Nullable Lines lines,
        String problem) {
    public static final int MAX_MEGABYTES = 32;

    private static final int MAX_BYTES = MAX_MEGABYTES << 20;
    private static final String UNREAD = "unread ";

    /** Reads a file in a chosen encoding, or else by its byte order mark, or else as UTF-8. */
    public static FileSnapshot of(Path file, @Nullable Charset chosen) {
        String stamp = Disk.stamp(file);
        byte[] bytes;
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            // Opening a pipe would wait for a writer.
            if (!attributes.isRegularFile()) {
                return unread(stamp, file + (attributes.isDirectory() ? " is a folder." : " is not a regular file."));
            }
            bytes = attributes.size() > MAX_BYTES ? null : bytesOf(file, (int) attributes.size());
        } catch (NoSuchFileException e) {
            return new FileSnapshot(stamp, "", Encoding.UTF_8, null, "");
        } catch (IOException e) {
            return unread(stamp, file + " cannot be read: " + Disk.reason(e) + ".");
        }
        if (bytes == null || bytes.length > MAX_BYTES) {
            return unread(stamp, file + " is larger than the limit of " + MAX_MEGABYTES + " MB.");
        }
        Encoding encoding = Encoding.of(bytes, chosen);
        String problem = "is a binary file";
        try {
            String text = encoding.decode(bytes);
            if (text.indexOf('\0') < 0) {
                return new FileSnapshot(stamp, versionOf(bytes), encoding, Lines.parse(text), "");
            }
        } catch (IOException e) {
            if (encoding.bom()
                    || chosen != null
                    || IntStream.range(0, bytes.length).allMatch(i -> bytes[i] != 0)) {
                problem = Disk.reason(e);
            }
        }
        return new FileSnapshot(stamp, versionOf(bytes), encoding, null, file + " " + problem + ".");
    }

    /** Two checksums and the length, which take a tenth of a digest's time. They guard against accidents only. */
    public static String versionOf(byte[] bytes) {
        CRC32 one = new CRC32();
        CRC32C other = new CRC32C();
        one.update(bytes);
        other.update(bytes);
        return bytes.length + "-" + HexFormat.of().toHexDigits(one.getValue() << 32 | other.getValue());
    }

    /** Returns whether a version is of more bytes than can be read. */
    public static boolean isTooLarge(String version) {
        return version.matches("\\d{1,10}-.*")
                && Long.parseLong(version.substring(0, version.indexOf('-'))) > MAX_BYTES;
    }

    public boolean isMissing() {
        return version.isEmpty();
    }

    /** Returns whether there were bytes to look at, so that another encoding may make sense of them. */
    public boolean hasBytes() {
        return !isMissing() && !version.startsWith(UNREAD);
    }

    /** A file may be longer than its size: it can grow, and those under /proc say 0. */
    private static byte[] bytesOf(Path file, int size) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = new byte[size];
            int read = in.readNBytes(bytes, 0, size);
            byte[] more = in.readNBytes(MAX_BYTES + 1 - read);
            byte[] all = read + more.length == size ? bytes : Arrays.copyOf(bytes, read + more.length);
            System.arraycopy(more, 0, all, read, more.length);
            return all;
        }
    }

    private static FileSnapshot unread(String stamp, String problem) {
        return new FileSnapshot(stamp, UNREAD + stamp, Encoding.UTF_8, null, problem);
    }
}
