package dev.livery.shell.internal.instance;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.livery.base.XdgDirs;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/** Where the instances of one product meet: a socket, and a file whose lock says who listens on it. */
record Address(Path socket, Path lock) {
    /** Systems allow a socket's path 104 or 108 bytes. */
    private static final int MAX_SOCKET_BYTES = 100;

    private static final Set<PosixFilePermission> PRIVATE = PosixFilePermissions.fromString("rwx------");

    /** Instances meet if they have the same user, id, folder and display. */
    static Address of(String id, Path configDirectory, Function<String, @Nullable String> environment)
            throws IOException {
        String name = digest(String.join(
                "\0",
                id,
                configDirectory.toAbsolutePath().normalize().toString(),
                Objects.requireNonNullElse(environment.apply("WAYLAND_DISPLAY"), ""),
                Objects.requireNonNullElse(environment.apply("DISPLAY"), "").replaceFirst("\\.0$", "")));
        String own = "/livery-instances-" + digest(System.getProperty("user.name"));
        List<String> folders = new ArrayList<>();
        new XdgDirs(environment).runtimeDir().ifPresent(folder -> folders.add(folder + "/livery-instances"));
        folders.add(System.getProperty("java.io.tmpdir") + own);
        folders.add("/tmp" + own);
        Exception obstacle = null;
        for (String folder : folders) {
            if ((folder + "/" + name).getBytes(UTF_8).length <= MAX_SOCKET_BYTES) {
                try {
                    Path path = makePrivate(Path.of(folder));
                    return new Address(path.resolve(name), path.resolve(name + ".lock"));
                } catch (IOException | InvalidPathException e) {
                    obstacle = e;
                }
            }
        }
        throw new IOException("there is no private folder for a socket", obstacle);
    }

    private static Path makePrivate(Path folder) throws IOException {
        if (!folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            // On Windows the temporary folder is the user's own.
            return Files.createDirectories(folder);
        }
        try {
            return Files.createDirectory(folder, PosixFilePermissions.asFileAttribute(PRIVATE));
        } catch (FileAlreadyExistsException e) {
            PosixFileAttributes found =
                    Files.readAttributes(folder, PosixFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
            if (!found.isDirectory() || !found.permissions().equals(PRIVATE) || !isOwn(folder, found)) {
                throw new IOException(folder + " is not this user's alone");
            }
            return folder;
        }
    }

    /** A user may have no name to compare, but owns what they create. */
    private static boolean isOwn(Path folder, PosixFileAttributes found) throws IOException {
        Path made = Files.createFile(folder.resolve(ProcessHandle.current().pid() + "-" + System.nanoTime()));
        try {
            return Files.getOwner(made).equals(found.owner());
        } finally {
            Files.delete(made);
        }
    }

    /** Only shortens. Loading a cryptographic hash would take longer than handing the files over. */
    private static String digest(String text) {
        CRC32 sum = new CRC32();
        sum.update(text.getBytes(UTF_8));
        return HexFormat.of().toHexDigits(sum.getValue() << 32 | Integer.toUnsignedLong(text.hashCode()));
    }
}
