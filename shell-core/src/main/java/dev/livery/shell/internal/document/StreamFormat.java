package dev.livery.shell.internal.document;

import dev.livery.shell.Failures;
import dev.livery.shell.document.DocumentType;
import dev.livery.shell.internal.draft.Draft;
import dev.livery.shell.internal.draft.StreamDraft;
import dev.livery.shell.internal.file.Checksum;
import dev.livery.shell.plugin.Task;
import dev.livery.shell.text.Position;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/**
 * Content that a plugin reads and writes. Whatever its code throws becomes an {@link IOException}.
 *
 * @param <T> the content
 */
final class StreamFormat<T> implements Format<T> {
    private static final int BUFFER_BYTES = 1 << 16;

    private final String id;
    private final DocumentType.Reader<T> reader;
    private final DocumentType.@Nullable Writer<T> writer;

    StreamFormat(DocumentType<T> type) {
        id = type.id();
        reader = type.reader().orElseThrow();
        writer = type.writer().orElse(null);
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public boolean canWrite() {
        return writer != null;
    }

    @Override
    public @Nullable T blank() {
        try {
            return writer == null ? null : parse(InputStream.nullInputStream(), UNWATCHED);
        } catch (IOException e) {
            return null;
        }
    }

    @Override
    public FileSnapshot<T> read(Path file, @Nullable T like, String known, Task.Progress progress) {
        return FileSnapshot.of(file, this, (stamp, size) -> {
            if (writer != null
                    && Checksum.lengthOf(known) == size
                    && versionOf(file, size, progress).equals(known)) {
                return new FileSnapshot<T>(stamp, known, null, "");
            }
            try (InputStream raw = Files.newInputStream(file)) {
                TrackedInput in = new TrackedInput(raw, size, forStream(progress));
                T content = null;
                String problem = "";
                try {
                    content = parse(in, progress);
                } catch (IOException e) {
                    problem = file + ": " + e.getMessage();
                }
                // A viewer overwrites nothing, and may need only the start of a huge file.
                return new FileSnapshot<T>(stamp, writer == null ? stamp : in.finish(), content, problem);
            }
        });
    }

    @Override
    public boolean same(T one, T other) {
        return Objects.equals(one, other);
    }

    @Override
    public byte[] encode(T content) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        write(content, bytes);
        return call(bytes::toByteArray);
    }

    @Override
    public Draft draft(String key, String name, String base, Map<String, ?> unknown, T content, Position caret) {
        return new StreamDraft(key, name, id, base, unknown, out -> write(content, out));
    }

    @Override
    public Restored<T> restore(Draft draft, Body body, Task.Progress progress) throws IOException {
        try (InputStream raw = body.open()) {
            TrackedInput in = new TrackedInput(raw, raw.available(), forStream(progress));
            T content = parse(in, progress);
            return new Restored<>(content, in.finish());
        }
    }

    private static String versionOf(Path file, long size, Task.Progress progress) throws IOException {
        try (InputStream raw = Files.newInputStream(file)) {
            return new TrackedInput(raw, size, progress).finish();
        }
    }

    /** A reader that tells its own progress still has its stream cancelled. */
    private Task.Progress forStream(Task.Progress progress) {
        if (!(reader instanceof DocumentType.ReportingReader<T>)) {
            return progress;
        }
        return new Task.Progress() {
            @Override
            public void report(double fraction) {}

            @Override
            public boolean isCancelled() {
                return progress.isCancelled();
            }
        };
    }

    private T parse(InputStream in, Task.Progress progress) throws IOException {
        InputStream buffered = new BufferedInputStream(in, BUFFER_BYTES);
        return call(() -> Objects.requireNonNull(
                reader instanceof DocumentType.ReportingReader<T> reporting
                        ? reporting.read(buffered, progress)
                        : reader.read(buffered),
                "the reader gave null"));
    }

    private void write(T content, OutputStream out) throws IOException {
        OutputStream unclosable = new BufferedOutputStream(out, BUFFER_BYTES) {
            @Override
            public void close() throws IOException {
                flush();
            }
        };
        call(() -> {
            Objects.requireNonNull(writer).write(content, unclosable);
            return content;
        });
        unclosable.flush();
    }

    /** Libraries look for their services through the thread's loader. */
    private <R> R call(Callable<R> code) throws IOException {
        Thread thread = Thread.currentThread();
        ClassLoader before = thread.getContextClassLoader();
        thread.setContextClassLoader(reader.getClass().getClassLoader());
        try {
            return code.call();
        } catch (Throwable e) {
            throw new IOException(Failures.describe(e), e);
        } finally {
            thread.setContextClassLoader(before);
        }
    }
}
