package dev.livery.shell.editor.internal.search;

import dev.livery.shell.text.Lines;
import dev.livery.shell.text.TextFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** The text of files that are not open. */
final class DiskText {
    private DiskText() {}

    /** Returns null for a file that is too large for the editor. */
    static byte @Nullable [] bytesOf(Path file) throws IOException {
        BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
        if (!attributes.isRegularFile()) {
            // Opening a pipe would wait for a writer.
            throw new IOException("it is not a regular file");
        }
        if (attributes.size() > TextFile.maxBytes()) {
            return null;
        }
        try (InputStream in = Files.newInputStream(file)) {
            // A file may be longer than its size: it can grow, and those under /proc say 0.
            byte[] bytes = in.readNBytes(TextFile.maxBytes() + 1);
            return bytes.length > TextFile.maxBytes() ? null : bytes;
        }
    }

    /** Tells a text from any other, so that a preview need not keep the files that it has read. */
    static String versionOf(Lines lines) {
        try {
            byte[] bytes = lines.fileText().getBytes(StandardCharsets.UTF_8);
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    static Path realPath(Path file) {
        try {
            return file.toRealPath();
        } catch (IOException e) {
            return file.toAbsolutePath().normalize();
        }
    }
}
