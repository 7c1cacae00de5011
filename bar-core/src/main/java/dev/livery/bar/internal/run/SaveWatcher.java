package dev.livery.bar.internal.run;

import dev.livery.bar.internal.loop.EventLoop;
import dev.livery.bar.internal.loop.Messages;
import dev.livery.base.FileWatch;
import dev.livery.theme.Subscription;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** Reports when the content of any of some files has changed, once the editor has finished writing. */
final class SaveWatcher implements AutoCloseable {
    private static final long SETTLE_MILLIS = 80;
    private static final int MAX_BYTES = 8 << 20;

    private final EventLoop loop;
    private final Messages messages;
    private final Runnable saved;
    private Map<Path, Long> seen = Map.of();
    private Subscription watch = () -> {};
    private Subscription settling = () -> {};

    SaveWatcher(EventLoop loop, Messages messages, Runnable saved) {
        this.loop = loop;
        this.messages = messages;
        this.saved = saved;
    }

    /** Follows these files in place of the earlier ones, from their present content. */
    void follow(Collection<Path> files) {
        if (!seen.keySet().equals(Set.copyOf(files))) {
            watch.close();
            try {
                watch = files.isEmpty() ? () -> {} : FileWatch.watch(files, () -> loop.post(this::settle))::close;
            } catch (UncheckedIOException e) {
                messages.warn("saving a file will not reload the bar: " + e.getMessage());
            }
        }
        seen = checksums(files);
    }

    /** Takes the files as they are now to have been dealt with. */
    void catchUp() {
        seen = checksums(seen.keySet());
    }

    /** Also follows these. What was known of the others stays, so that a save during a load is not lost. */
    void followOnly(Collection<Path> files) {
        Map<Path, Long> before = seen;
        follow(files);
        seen.replaceAll(before::getOrDefault);
    }

    @Override
    public void close() {
        watch.close();
    }

    private void settle() {
        settling.close();
        settling = loop.after(SETTLE_MILLIS, () -> {
            Map<Path, Long> before = seen;
            catchUp();
            if (!seen.equals(before)) {
                saved.run();
            }
        });
    }

    private static Map<Path, Long> checksums(Collection<Path> files) {
        Map<Path, Long> sums = new HashMap<>();
        for (Path file : files) {
            java.util.zip.CRC32 sum = new java.util.zip.CRC32();
            try (InputStream in =
                    Files.isRegularFile(file) ? Files.newInputStream(file) : InputStream.nullInputStream()) {
                sum.update(in.readNBytes(MAX_BYTES));
                sums.put(file, sum.getValue());
            } catch (IOException _) {
                sums.put(file, -1L);
            }
        }
        return sums;
    }
}
