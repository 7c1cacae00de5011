package dev.livery.base;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Reads a file that belongs to the desktop, whose text is UTF-8. An exception's message is the cause alone, to be put
 * after the file's name. For a file that someone saves for Livery, see {@link TextFile}.
 */
public final class DesktopFile {
    private static final int END_BYTES = 4;

    private DesktopFile() {}

    /** Returns the text. A byte that is not valid becomes U+FFFD, so that it costs only the value that holds it. */
    public static String text(File file, int maxMegabytes) throws IOException {
        return new String(requireText(bytes(file, maxMegabytes)), UTF_8);
    }

    /** As {@link #text(File, int)}, for any file system. The first use of NIO's streams loads many classes. */
    public static String text(Path file, int maxMegabytes) throws IOException {
        check(
                Files.exists(file),
                Files.isRegularFile(file),
                Files.isRegularFile(file) ? Files.size(file) : 0,
                maxMegabytes);
        byte[] bytes;
        try (InputStream in = Files.newInputStream(file)) {
            bytes = in.readNBytes(maxMegabytes << 20);
        } catch (IOException e) {
            throw new IOException("cannot be read: " + e, e);
        }
        return new String(requireText(bytes), UTF_8);
    }

    public static byte[] bytes(File file, int maxMegabytes) throws IOException {
        check(file.exists(), file.isFile(), file.length(), maxMegabytes);
        try (InputStream in = new FileInputStream(file)) {
            return in.readNBytes(maxMegabytes << 20);
        } catch (IOException e) {
            throw new IOException("cannot be read: " + e.getMessage(), e);
        }
    }

    /**
     * Refuses what has NUL bytes at both ends, and so would give a parser a complaint for every line. Damage in one place
     * is left to the parser, where it costs only its own line.
     */
    public static byte[] requireText(byte[] bytes) throws IOException {
        if (hasNul(bytes, 0) && hasNul(bytes, Math.max(0, bytes.length - END_BYTES))) {
            throw new IOException("ignored, since it has NUL bytes, as UTF-16 does; save it in the UTF-8 encoding");
        }
        return bytes;
    }

    private static boolean hasNul(byte[] bytes, int from) {
        for (int i = from; i < Math.min(bytes.length, from + END_BYTES); i++) {
            if (bytes[i] == 0) {
                return true;
            }
        }
        return false;
    }

    private static void check(boolean exists, boolean regular, long size, int maxMegabytes) throws IOException {
        // Opening a named pipe would block for ever.
        if (!regular) {
            throw new IOException(exists ? "ignored, since it is not a regular file" : "no such file");
        }
        if (size > maxMegabytes << 20) {
            throw new IOException("ignored, since it is larger than " + maxMegabytes + " MB");
        }
    }
}
