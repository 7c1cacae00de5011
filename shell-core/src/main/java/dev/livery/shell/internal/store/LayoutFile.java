package dev.livery.shell.internal.store;

import dev.livery.base.AtomicFile;
import dev.livery.shell.internal.json.FormatVersions;
import dev.livery.shell.internal.json.Json;
import dev.livery.shell.internal.json.NewerVersionException;
import dev.livery.shell.layout.Layout;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One layout on disk, which other processes and people may also write. Only a valid layout is ever replaced. */
final class LayoutFile {
    static final int MAX_BYTES = 8 << 20;
    private static final Duration LOCK_TIMEOUT = Duration.ofSeconds(2);
    /** File locks belong to the process, so its threads take turns here first. */
    private static final Object IN_PROCESS = new Object();

    private final Path path;
    private final Layout product;
    private final Consumer<String> notices;
    /** Content that is known to be valid, which saves parsing it before each write. */
    private volatile byte @Nullable [] knownValid;

    LayoutFile(Path path, Layout product, Consumer<String> notices) {
        this.path = path;
        this.product = product;
        this.notices = notices;
    }

    /** Empty if there is no file, or it was damaged and has been set aside. */
    Optional<Layout> read() throws IOException {
        try {
            return parse(bytes());
        } catch (IllegalArgumentException damaged) {
            // Another instance may have replaced it by now.
            return locked(() -> parseOrSetAside(bytes()));
        }
    }

    void write(Layout layout) throws IOException {
        byte[] content = layout.toJson().getBytes(StandardCharsets.UTF_8);
        if (content.length > MAX_BYTES) {
            throw new IOException("the layout is larger than 8 MiB");
        }
        locked(() -> {
            byte[] present = bytes();
            if (!Arrays.equals(present, knownValid)) {
                parseOrSetAside(present);
            }
            AtomicFile.removeLeftovers(path);
            AtomicFile.write(path, content);
            knownValid = content;
            return Optional.empty();
        });
    }

    private byte @Nullable [] bytes() throws IOException {
        if (Files.exists(path) && !Files.isRegularFile(path)) {
            throw new IOException("it is not a regular file");
        }
        try (InputStream in = Files.newInputStream(path)) {
            return in.readNBytes(MAX_BYTES + 1);
        } catch (NoSuchFileException absent) {
            return null;
        }
    }

    private Optional<Layout> parse(byte @Nullable [] content) throws IOException {
        if (content == null) {
            return Optional.empty();
        }
        try {
            Layout layout = Layout.fromJson(decode(content), product);
            knownValid = content;
            return Optional.of(layout);
        } catch (NewerVersionException newer) {
            throw new IOException(newer.getMessage(), newer);
        }
    }

    private static String decode(byte[] content) {
        String fault = "it is larger than 8 MiB";
        if (content.length <= MAX_BYTES) {
            try {
                return Json.decode(content);
            } catch (IllegalArgumentException e) {
                fault = e.getMessage();
            }
        }
        try {
            // A newer version may have other limits, and says so at its start.
            Json.read(
                    new String(content, 0, Math.min(content.length, 4096), Json.charsetOf(content)),
                    FormatVersions.LAYOUT);
        } catch (NewerVersionException newer) {
            throw newer;
        } catch (IllegalArgumentException cutShort) {
            throw new IllegalArgumentException(fault, cutShort);
        }
        throw new IllegalArgumentException(fault);
    }

    private Optional<Layout> parseOrSetAside(byte @Nullable [] content) throws IOException {
        try {
            return parse(content);
        } catch (IllegalArgumentException damaged) {
            notices.accept(path + " is damaged: " + damaged.getMessage() + ". It is kept as "
                    + AtomicFile.setAside(path).getFileName() + ".");
            return Optional.empty();
        }
    }

    private interface Action {
        Optional<Layout> run() throws IOException;
    }

    private Optional<Layout> locked(Action action) throws IOException {
        synchronized (IN_PROCESS) {
            Path lock = AtomicFile.createFolderOf(path).resolve(".layout.lock");
            try (FileChannel channel = FileChannel.open(lock, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
                long start = System.nanoTime();
                while (channel.tryLock() == null) {
                    if (System.nanoTime() - start > LOCK_TIMEOUT.toNanos()) {
                        throw new IOException("another instance has held " + lock.getFileName() + " for too long");
                    }
                    LockSupport.parkNanos(1_000_000);
                }
                return action.run();
            }
        }
    }
}
