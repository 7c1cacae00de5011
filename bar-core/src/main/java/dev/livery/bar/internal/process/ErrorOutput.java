package dev.livery.bar.internal.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;

/** The start of a command's standard error. The rest is read too, or the command would stop at a full pipe. */
final class ErrorOutput {
    private static final int MAX_BYTES = 1000;
    private static final long PATIENCE_MILLIS = 200;

    private final ByteArrayOutputStream start = new ByteArrayOutputStream();
    private final Thread reader;

    ErrorOutput(Process process) {
        ByteArrayOutputStream kept = start;
        reader = Thread.ofPlatform().daemon().name("livery-errors").start(() -> read(process, kept));
    }

    /** Ask once the command has ended. What it has left running may hold the pipe open, and is not waited for. */
    String text() {
        try {
            reader.join(PATIENCE_MILLIS);
        } catch (InterruptedException _) {
            Thread.currentThread().interrupt();
        }
        return start.toString(UTF_8).strip();
    }

    private static void read(Process process, ByteArrayOutputStream kept) {
        try (InputStream in = process.getErrorStream()) {
            byte[] buffer = new byte[8192];
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                if (kept.size() == MAX_BYTES) {
                    // A flood must not cost a processor.
                    Thread.sleep(1);
                }
                kept.write(buffer, 0, Math.min(count, MAX_BYTES - kept.size()));
            }
        } catch (IOException | InterruptedException _) {
            // What was read so far is all there is to tell.
        }
    }
}
