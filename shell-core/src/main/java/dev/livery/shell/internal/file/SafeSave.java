package dev.livery.shell.internal.file;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes a user's file so that a failure leaves the old one, and the new one differs in its bytes alone. */
public final class SafeSave {
    private static final Pattern PARTIAL = Pattern.compile("\\.livery-(\\d{1,18})-\\p{XDigit}+\\.partial");
    private static final int WRITE_BITS = 0b010_010_010;
    private static final int MODE_BITS = 0xfff;
    private static final int STEP_BYTES = 1 << 20;
    private static final int MAX_TIDIED = 1000;

    /** Listing a folder for each save would make saving all its files quadratic. */
    private static final Set<Path> TIDIED = ConcurrentHashMap.newKeySet();

    /** Follows a save, and stops it by throwing, which leaves the old file as it was. */
    public interface Observer {
        default void wrote(double fraction) throws IOException {}

        /** Is called just before the old file changes. */
        default void commit() throws IOException {}
    }

    /** Replacing the file would lose something or is not allowed, though it could be written in place. */
    public static final class NotReplaceableException extends IOException {
        private static final long serialVersionUID = 1;

        NotReplaceableException(String reason) {
            super(reason);
        }
    }

    private SafeSave() {}

    /** Returns whether a name is that of the new file of a save, before its rename. */
    public static boolean isPartial(String name) {
        return name.startsWith(".livery-") && PARTIAL.matcher(name).matches();
    }

    /** Creates the folders on the way to a file that are missing. */
    public static void createFolderOf(Path file) throws IOException {
        Path folder = file.getParent();
        if (folder != null && !Files.isDirectory(folder)) {
            createFolderOf(folder);
            Files.createDirectories(folder);
            sync(folder.resolve(".."));
        }
    }

    /** Writes a new file beside the old one, syncs it and renames it, so that a crash leaves one or the other. */
    public static void replace(Path file, byte[] bytes, Observer observer) throws IOException {
        Path target = Disk.realPath(file);
        String stamp = Disk.stamp(target);
        boolean exists = Files.exists(target, LinkOption.NOFOLLOW_LINKS);
        if (exists) {
            requireWritable(target);
        }
        Path folder = Objects.requireNonNull(target.getParent());
        boolean unix = exists && Disk.isUnix(target);
        if (unix && (int) Files.getAttribute(target, "unix:nlink") > 1) {
            throw new NotReplaceableException("It has hard links, which would keep the old text");
        }
        if (exists && !Files.isWritable(folder)) {
            throw new NotReplaceableException("Its folder is read-only");
        }
        removeLeftovers(folder);
        Path partial = folder.resolve(".livery-%s-%x.partial"
                .formatted(
                        ProcessHandle.current().pid(),
                        ThreadLocalRandom.current().nextLong()));
        try {
            if (exists) {
                // Copying is the one way that Java has to carry over access lists and extended attributes.
                Files.copy(target, partial, StandardCopyOption.COPY_ATTRIBUTES);
            } else {
                Files.createFile(partial);
            }
            try (FileChannel channel = FileChannel.open(partial, StandardOpenOption.WRITE)) {
                channel.truncate(0);
                for (int from = 0, to; from < bytes.length; from = to) {
                    to = from + Math.min(STEP_BYTES, bytes.length - from);
                    write(channel, bytes, from, to);
                    observer.wrote(to / (double) bytes.length);
                }
                if (unix) {
                    keepOwnerAndMode(target, partial);
                }
                channel.force(true);
            }
            if (!stamp.equals(Disk.stamp(target))) {
                throw new IOException("another program changed it at the same moment");
            }
            observer.commit();
            Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(partial);
        }
        sync(folder);
    }

    /** Writes into the file itself. A failure puts the old bytes back, but a crash can leave a mixture. */
    public static void overwrite(Path file, byte[] bytes, Observer observer) throws IOException {
        requireWritable(file);
        byte[] old = Files.readAllBytes(file);
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
            observer.commit();
            boolean touched = false;
            try {
                // The part that needs more room goes first, so that a full disk shows before an old byte is gone.
                write(channel, bytes, Math.min(old.length, bytes.length), bytes.length);
                channel.force(true);
                touched = true;
                write(channel, bytes, 0, bytes.length);
                channel.truncate(bytes.length);
                channel.force(true);
            } catch (IOException e) {
                channel.truncate(old.length);
                if (touched) {
                    write(channel, old, 0, old.length);
                }
                throw e;
            }
        }
    }

    /** The administrator could write any file, so the mode is asked too. */
    public static boolean isReadOnly(Path file) {
        try {
            return Files.exists(file)
                    && (!Files.isWritable(file)
                            || (Disk.isUnix(file) && ((int) Files.getAttribute(file, "unix:mode") & WRITE_BITS) == 0));
        } catch (IOException e) {
            return false;
        }
    }

    private static void requireWritable(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            throw new IOException("it is not a regular file");
        }
        if (isReadOnly(file)) {
            throw new IOException("it is read-only");
        }
    }

    private static void keepOwnerAndMode(Path from, Path to) throws IOException {
        if (!Files.readAttributes(from, "unix:uid,gid").equals(Files.readAttributes(to, "unix:uid,gid"))) {
            throw new NotReplaceableException("A new file could not have its owner and group");
        }
        // Writing clears the set-user-id bit. File systems without modes refuse to set one, and need none.
        int mode = (int) Files.getAttribute(from, "unix:mode");
        if (mode != (int) Files.getAttribute(to, "unix:mode")) {
            Files.setAttribute(to, "unix:mode", mode & MODE_BITS);
        }
    }

    private static void write(FileChannel channel, byte[] bytes, int from, int to) throws IOException {
        ByteBuffer buffer = ByteBuffer.wrap(bytes, from, to - from);
        while (buffer.hasRemaining()) {
            channel.write(buffer, buffer.position());
        }
    }

    private static void removeLeftovers(Path folder) {
        if (TIDIED.size() > MAX_TIDIED) {
            TIDIED.clear();
        }
        if (!TIDIED.add(folder)) {
            return;
        }
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, ".livery-*.partial")) {
            for (Path file : files) {
                Matcher name = PARTIAL.matcher(String.valueOf(file.getFileName()));
                if (name.matches()
                        && ProcessHandle.of(Long.parseLong(name.group(1))).isEmpty()) {
                    Files.deleteIfExists(file);
                }
            }
        } catch (IOException e) {
            // What a killed save left is only untidy, and must not stop this one.
        }
    }

    /** Makes the rename outlast a power cut, since the draft is deleted next. */
    private static void sync(Path folder) {
        try (FileChannel channel = FileChannel.open(folder)) {
            channel.force(true);
        } catch (IOException e) {
            // Windows cannot open a folder.
        }
    }
}
