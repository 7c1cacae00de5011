package dev.livery.icons.internal.mime;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;

/** Tells the type of what lies at a path. Only a regular file is ever opened, since a pipe or a device could block. */
public final class FileProbe {
    private static final int MAX_SNIFFED_BYTES = 4096;
    private static final int KIND_OF_MODE = 0xf000;

    private FileProbe() {}

    public static String typeOf(Path file, MimeDatabase database) {
        String name = Objects.toString(file.getFileName(), "");
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            if (attributes.isDirectory()) {
                return MimeDatabase.DIRECTORY;
            }
            if (attributes.isOther()
                    && file.getFileSystem().supportedFileAttributeViews().contains("unix")) {
                return ofSpecialFile((Integer) Files.getAttribute(file, "unix:mode"));
            }
            // The files of /proc claim to be empty, and some of them block as well.
            return attributes.size() == 0 ? MimeDatabase.TEXT : database.guess(name, () -> head(file));
        } catch (IOException missing) {
            return Files.isSymbolicLink(file) ? "inode/symlink" : database.guess(name, () -> new byte[0]);
        }
    }

    private static String ofSpecialFile(int mode) {
        return switch (mode & KIND_OF_MODE) {
            case 0x1000 -> "inode/fifo";
            case 0x2000 -> "inode/chardevice";
            case 0x6000 -> "inode/blockdevice";
            case 0xc000 -> "inode/socket";
            default -> MimeDatabase.UNKNOWN;
        };
    }

    private static byte[] head(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return in.readNBytes(MAX_SNIFFED_BYTES);
        } catch (IOException unreadable) {
            return new byte[0];
        }
    }
}
