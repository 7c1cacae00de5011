package dev.livery.shell.internal.folder;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;

/** The trash of the freedesktop.org Trash specification. A file only ever gets there by a rename. */
final class FreedesktopTrash {
    private static final int STICKY = 1 << 9;
    /** Leaves room for a number and for {@code .trashinfo}. */
    private static final int MAX_NAME_BYTES = FileNames.MAX_BYTES - 20;

    private static final Pattern RESERVED = Pattern.compile("[^\\w%/.~-]");
    private static final DateTimeFormatter DATE = DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss", Locale.ROOT);

    private final Path home;
    private final Devices devices;

    /** Tells the file systems apart. */
    interface Devices {
        Object of(Path folder) throws IOException;
    }

    FreedesktopTrash(Path dataHome, Devices devices) {
        home = dataHome.resolve("Trash");
        this.devices = devices;
    }

    /** Takes a link itself, and not what it leads to. */
    void take(Path given) throws IOException {
        Path folder = Objects.requireNonNull(given.getParent()).toRealPath();
        Path file = folder.resolve(given.getFileName());
        Object device = devices.of(folder);
        try {
            if (device.equals(devices.of(nearestExisting(home)))) {
                moveInto(home, file, escaped(file));
            } else {
                Path top = topOf(folder, device);
                String relative = escaped(file).substring(escaped(top).length() + 1);
                moveInto(trashAt(top), file, relative);
            }
        } catch (AtomicMoveNotSupportedException e) {
            throw new IOException("no trash is on the same mount as " + file);
        }
    }

    private Path topOf(Path folder, Object device) throws IOException {
        Path top = folder;
        for (Path up = top.getParent(); up != null && device.equals(devices.of(up)); up = up.getParent()) {
            top = up;
        }
        return top;
    }

    /** An administrator's shared folder counts only if it is sticky and no link, so that nobody can swap a trash. */
    private static Path trashAt(Path top) throws IOException {
        int user = userId();
        Path shared = top.resolve(".Trash");
        if (Files.isDirectory(shared, NOFOLLOW_LINKS)
                && (number(shared, "unix:mode") & STICKY) != 0
                && claim(shared.resolve(Integer.toUnsignedString(user)), user)) {
            return shared.resolve(Integer.toUnsignedString(user));
        }
        Path own = top.resolve(".Trash-" + Integer.toUnsignedString(user));
        if (!claim(own, user)) {
            throw new IOException("its drive has no trash, and " + own + " cannot be made one");
        }
        return own;
    }

    private static boolean claim(Path trash, int user) {
        try {
            createPrivate(trash);
            return Files.isDirectory(trash, NOFOLLOW_LINKS) && number(trash, "unix:uid") == user;
        } catch (IOException e) {
            return false;
        }
    }

    private static void moveInto(Path trash, Path file, String origin) throws IOException {
        Path files = createPrivate(trash.resolve("files"));
        Path infos = createPrivate(trash.resolve("info"));
        String date = DATE.format(LocalDateTime.now(ZoneId.systemDefault()));
        for (int number = 1; ; number++) {
            String name = nameFor(String.valueOf(file.getFileName()), number);
            Path info = infos.resolve(name + ".trashinfo");
            // Creating the info file is what takes a name, among all programs.
            if (!Files.exists(files.resolve(name), NOFOLLOW_LINKS) && createNew(info)) {
                try {
                    Files.writeString(info, "[Trash Info]\nPath=" + origin + "\nDeletionDate=" + date + "\n");
                    Files.move(file, files.resolve(name), StandardCopyOption.ATOMIC_MOVE);
                    return;
                } catch (IOException e) {
                    Files.deleteIfExists(info);
                    throw e;
                }
            }
        }
    }

    /** The number goes before the first dot, which keeps the file's type. */
    private static String nameFor(String original, int number) {
        String name = original.replace('\uFFFD', '_');
        while (name.getBytes(UTF_8).length > MAX_NAME_BYTES) {
            name = name.substring(name.offsetByCodePoints(0, 1));
        }
        int dot = name.contains(".") ? name.indexOf('.') : name.length();
        return number == 1 ? name : name.substring(0, dot) + "." + number + name.substring(dot);
    }

    /** A URI has the name's own bytes, which its text may lack. */
    private static String escaped(Path path) {
        String raw = path.toUri().getRawPath();
        return RESERVED.matcher(raw.endsWith("/") ? raw.substring(0, raw.length() - 1) : raw)
                .replaceAll(sign ->
                        String.format(Locale.ROOT, "%%%02X", (int) sign.group().charAt(0)));
    }

    private static boolean createNew(Path file) throws IOException {
        try {
            Files.createFile(file);
            return true;
        } catch (FileAlreadyExistsException e) {
            return false;
        }
    }

    private static Path createPrivate(Path folder) throws IOException {
        return Files.isDirectory(folder)
                ? folder
                : Files.createDirectories(
                        folder, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
    }

    private static Path nearestExisting(Path path) {
        return Files.exists(path) ? path : nearestExisting(Objects.requireNonNull(path.getParent()));
    }

    /** {@code java.base} has no call for it. */
    private static int userId() throws IOException {
        Path own = Files.createTempFile("livery", null);
        try {
            return number(own, "unix:uid");
        } finally {
            Files.delete(own);
        }
    }

    private static int number(Path path, String attribute) throws IOException {
        return (Integer) Files.getAttribute(path, attribute, NOFOLLOW_LINKS);
    }
}
