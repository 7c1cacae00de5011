package dev.livery.bar.internal.system;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A file that is sampled again and again. It stays open, since the kernel writes it anew for each read from the start. */
final class KernelFile implements AutoCloseable {
    private static final int PAGE = 4096;

    private final Path path;
    private final int limit;
    private @Nullable RandomAccessFile file;
    private byte[] buffer;
    private String text = "";

    /** What comes after the first {@code limit} bytes is not read. */
    KernelFile(Path path, int limit) {
        this.path = path;
        this.limit = limit;
        buffer = new byte[Math.min(limit, PAGE)];
    }

    /** Reads the file, and returns whether it differs from the reading before. */
    boolean reread() throws IOException {
        if (file == null) {
            file = new RandomAccessFile(path.toFile(), "r");
        }
        file.seek(0);
        int length = 0;
        // The kernel gives a table a page at a time, in whole lines, so a short read is not yet its end.
        for (int count = 0; count >= 0 && length < limit; length += Math.max(0, count)) {
            if (length == buffer.length) {
                buffer = Arrays.copyOf(buffer, Math.min(limit, 2 * length));
            }
            count = file.read(buffer, length, buffer.length - length);
        }
        String before = text;
        text = new String(buffer, 0, length, UTF_8);
        return !text.equals(before);
    }

    /** Returns the last reading, which is empty before the first. */
    String text() {
        return text;
    }

    @Override
    public void close() throws IOException {
        if (file != null) {
            file.close();
        }
    }
}
