package dev.livery.base;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import java.util.regex.Pattern;

/** Replaces a file so that a reader, or a crash, finds the old content or the new. */
public final class AtomicFile {
    private static final String SUFFIX = ".partial";
    private static final int MAX_LINKS = 40;

    /** Content that is too large to gather first. */
    @FunctionalInterface
    public interface Content {
        /** Must leave the stream open. */
        void writeTo(OutputStream out) throws IOException;
    }

    private AtomicFile() {}

    /** Creates missing folders and writes through a symbolic link. Only its owner can read the file. */
    public static void write(Path file, byte[] content) throws IOException {
        write(file, out -> out.write(content));
    }

    public static void write(Path file, Content content) throws IOException {
        Path target = target(file);
        Path partial = Files.createTempFile(createFolderOf(target), prefix(target), SUFFIX);
        try {
            try (FileChannel channel = FileChannel.open(partial, StandardOpenOption.WRITE)) {
                content.writeTo(Channels.newOutputStream(channel));
                channel.force(true);
            }
            Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(partial);
        }
    }

    /** Removes what killed writers left. The caller must know that nobody is writing. */
    public static void removeLeftovers(Path file) throws IOException {
        Path target = target(file);
        try (DirectoryStream<Path> partials = Files.newDirectoryStream(createFolderOf(target), "*" + SUFFIX)) {
            for (Path partial : partials) {
                if (String.valueOf(partial.getFileName()).matches(Pattern.quote(prefix(target)) + "\\d+\\" + SUFFIX)) {
                    Files.deleteIfExists(partial);
                }
            }
        }
    }

    /** Moves a damaged file out of the way, and returns where it is now. */
    public static Path setAside(Path path) throws IOException {
        for (int number = 1; ; number++) {
            Path aside = path.resolveSibling(path.getFileName() + ".damaged" + (number == 1 ? "" : "-" + number));
            try {
                if (Files.isSymbolicLink(path)) {
                    Files.copy(path, aside);
                    Files.delete(path.toRealPath());
                    return aside;
                }
                return Files.move(path, aside);
            } catch (FileAlreadyExistsException taken) {
                // An earlier damaged file has that name, so try the next.
            }
        }
    }

    public static Path createFolderOf(Path file) throws IOException {
        Path folder = Objects.requireNonNull(file.toAbsolutePath().getParent());
        return Files.isDirectory(folder) ? folder : Files.createDirectories(folder);
    }

    private static String prefix(Path target) {
        return "." + target.getFileName() + ".";
    }

    private static Path target(Path file) throws IOException {
        Path target = file;
        for (int links = 0; Files.isSymbolicLink(target); links++) {
            if (links == MAX_LINKS) {
                throw new IOException(file + " is a loop of symbolic links");
            }
            target = target.resolveSibling(Files.readSymbolicLink(target));
        }
        return target;
    }
}
