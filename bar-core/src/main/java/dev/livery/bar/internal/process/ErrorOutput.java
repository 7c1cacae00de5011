package dev.livery.bar.internal.process;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.livery.bar.internal.libc.Libc;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;

/**
 * The start of a command's standard error. The rest is read too, or the command would stop at a full pipe. The pipe is
 * not Java's, which closes when the command ends, so that a program left in the background would die of its next message.
 */
final class ErrorOutput implements AutoCloseable {
    private static final int MAX_BYTES = 1000;
    private static final int PIPE_BYTES = 64 << 10;

    private final ByteArrayOutputStream start = new ByteArrayOutputStream();
    private final int readEnd;
    private final int writeEnd;
    private final FileChannel channel;
    private final Thread reader;
    private boolean closed;

    ErrorOutput() throws IOException {
        try (Arena arena = Arena.ofConfined()) {
            MemorySegment ends = arena.allocate(JAVA_INT, 2);
            // Whoever opens an end by its file does not share these flags.
            if (Libc.call("pipe2", ends.address(), Libc.CLOSED_ON_EXEC | Libc.NON_BLOCKING) != 0) {
                throw new IOException("too many files are open");
            }
            readEnd = ends.getAtIndex(JAVA_INT, 0);
            writeEnd = ends.getAtIndex(JAVA_INT, 1);
        }
        try {
            channel = FileChannel.open(fileOf(readEnd).toPath());
        } catch (IOException e) {
            Libc.call("close", readEnd);
            Libc.call("close", writeEnd);
            throw e;
        }
        reader = Thread.ofPlatform().daemon().name("livery-errors").start(this::read);
    }

    /** Returns what the command is to write to. */
    File sink() {
        return fileOf(writeEnd);
    }

    /** Ask once the command has ended. What it has left running is not waited for. */
    String finish() {
        close();
        return start.toString(UTF_8).strip();
    }

    @Override
    public synchronized void close() {
        if (closed) {
            return;
        }
        closed = true;
        Libc.call("close", writeEnd);
        try {
            channel.close();
            reader.join();
        } catch (IOException _) {
            // It is closed all the same.
        } catch (InterruptedException _) {
            Thread.currentThread().interrupt();
        }
        if (!readToEnd()) {
            discardTheRest();
        }
        Libc.call("close", readEnd);
    }

    private void read() {
        ByteBuffer buffer = ByteBuffer.allocate(8192);
        try {
            while (channel.read(buffer.clear()) >= 0) {
                if (start.size() == MAX_BYTES) {
                    // A flood must not cost a processor.
                    Thread.sleep(1);
                }
                keep(buffer.array(), buffer.position());
            }
        } catch (IOException | InterruptedException _) {
            // It was closed.
        }
    }

    /** Takes what waits in the pipe, and returns whether nobody can write more. */
    private boolean readToEnd() {
        try (Arena arena = Arena.ofConfined()) {
            MemorySegment buffer = arena.allocate(PIPE_BYTES);
            int count = Libc.call("read", readEnd, buffer.address(), PIPE_BYTES);
            if (count > 0) {
                keep(buffer.asSlice(0, count).toArray(JAVA_BYTE), count);
                count = Libc.call("read", readEnd, buffer.address(), PIPE_BYTES);
            }
            return count == 0;
        }
    }

    /** A reader of its own lasts exactly as long as the writers, who may outlive the bar. */
    private void discardTheRest() {
        try {
            new ProcessBuilder("setsid", "cat")
                    .redirectInput(fileOf(readEnd))
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
        } catch (IOException _) {
            // The writers then find the pipe closed.
        }
    }

    private void keep(byte[] bytes, int count) {
        start.write(bytes, 0, Math.min(count, MAX_BYTES - start.size()));
    }

    private static File fileOf(int descriptor) {
        return new File("/proc/self/fd/" + descriptor);
    }
}
