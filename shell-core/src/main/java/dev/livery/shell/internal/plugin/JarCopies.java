package dev.livery.shell.internal.plugin;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Private copies of the jars in use, so that the user can replace or delete a plugin while it runs. */
final class JarCopies implements AutoCloseable {
    private @Nullable Path root;
    private int serial;

    /** Returns a new, empty folder. */
    synchronized Path newFolder() throws IOException {
        if (root == null) {
            root = Files.createTempDirectory("livery-plugins-");
            Runtime.getRuntime().addShutdownHook(new Thread(this::close, "livery-plugin-cleanup"));
        }
        // A cleaner of temporary files may have taken the root from a program that has run for weeks.
        if (!Files.isDirectory(root, LinkOption.NOFOLLOW_LINKS)) {
            root = Files.createTempDirectory("livery-plugins-");
        }
        return Files.createDirectory(root.resolve(Integer.toString(serial++)));
    }

    @Override
    public synchronized void close() {
        if (root != null) {
            delete(root.toFile());
        }
    }

    /** Deletes what it can: Windows keeps a jar until its class loader is collected. */
    static void delete(File file) {
        for (File child : Objects.requireNonNullElse(file.listFiles(), new File[0])) {
            delete(child);
        }
        file.delete();
    }
}
