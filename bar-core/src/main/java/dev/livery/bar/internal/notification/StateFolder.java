package dev.livery.bar.internal.notification;

import dev.livery.bar.internal.loop.Messages;
import dev.livery.bar.spi.ProviderContext;
import dev.livery.base.XdgDirs;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Where the history and the images are kept: the user's state folder, which one bar has at a time, or a temporary one. */
final class StateFolder implements AutoCloseable {
    static final FileAttribute<?> PRIVATE =
            PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------"));

    final Path path;
    private final @Nullable FileChannel lock;

    private StateFolder(Path path, @Nullable FileChannel lock) {
        this.path = path;
        this.lock = lock;
    }

    static StateFolder open(ProviderContext context) throws IOException {
        XdgDirs folders = new XdgDirs(name -> context.environment(name).orElse(""));
        if (Requests.isOn(context.option("persist").orElse("true"))) {
            try {
                Path state = folders.stateHome()
                        .map(Path::of)
                        .orElseThrow(() -> new IOException("neither XDG_STATE_HOME nor HOME is set"));
                return locked(Files.createDirectories(state.resolve("livery/notifications"), PRIVATE));
            } catch (IOException e) {
                context.warn("the history will not be saved: " + Messages.describe(e));
            }
        }
        Path parent = folders.runtimeDir()
                .map(Path::of)
                .filter(Files::isWritable)
                .orElse(Path.of(System.getProperty("java.io.tmpdir")));
        return new StateFolder(Files.createTempDirectory(parent, "livery-notifications-"), null);
    }

    boolean isPersistent() {
        return lock != null;
    }

    @Override
    public void close() throws IOException {
        if (lock != null) {
            lock.close();
            return;
        }
        try (Stream<Path> files = Files.walk(path)) {
            for (Path file : files.toList().reversed()) {
                Files.deleteIfExists(file);
            }
        }
    }

    private static StateFolder locked(Path path) throws IOException {
        FileChannel channel =
                FileChannel.open(path.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        boolean ours = false;
        try {
            ours = channel.tryLock() != null;
        } catch (OverlappingFileLockException _) {
            // The other bar is in this process.
        } finally {
            if (!ours) {
                channel.close();
            }
        }
        if (!ours) {
            throw new IOException("another bar is using " + path);
        }
        return new StateFolder(path, channel);
    }
}
