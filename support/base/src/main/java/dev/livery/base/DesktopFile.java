package dev.livery.base;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;

/**
 * Reads a file that belongs to the desktop, whose text is UTF-8. An exception's message is the cause alone, to be put
 * after the file's name. For a file that someone saves for Livery, see {@link TextFile}.
 */
public final class DesktopFile {
    private DesktopFile() {}

    /** Returns the text. A byte that is not valid becomes U+FFFD, so that it costs only the value that holds it. */
    public static String text(File file, int maxMegabytes) throws IOException {
        return new String(requireText(bytes(file, maxMegabytes)), UTF_8);
    }

    public static byte[] bytes(File file, int maxMegabytes) throws IOException {
        // Opening a named pipe would block for ever.
        if (!file.isFile()) {
            throw new IOException(file.exists() ? "ignored, since it is not a regular file" : "no such file");
        }
        if (file.length() > maxMegabytes << 20) {
            throw new IOException("ignored, since it is larger than " + maxMegabytes + " MB");
        }
        try (InputStream in = new FileInputStream(file)) {
            return in.readNBytes(maxMegabytes << 20);
        } catch (IOException e) {
            throw new IOException("cannot be read: " + e.getMessage(), e);
        }
    }

    /** Refuses what opens with NUL bytes, and so would give a parser a complaint for every line. */
    public static byte[] requireText(byte[] bytes) throws IOException {
        for (int i = 0; i < Math.min(bytes.length, 4); i++) {
            if (bytes[i] == 0) {
                throw new IOException("ignored, since it has NUL bytes, as UTF-16 does; save it in the UTF-8 encoding");
            }
        }
        return bytes;
    }
}
