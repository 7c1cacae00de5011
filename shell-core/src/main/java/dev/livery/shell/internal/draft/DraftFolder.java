package dev.livery.shell.internal.draft;

import dev.livery.base.AtomicFile;
import dev.livery.shell.internal.file.Disk;
import dev.livery.shell.internal.json.NewerVersionException;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The folder of drafts, which running instances share. A draft is {@code OWNER.ID.json}, or {@code .draft} unless it is of
 * text, and its owner holds a lock on {@code OWNER.lock} while it runs. The system frees the lock however the owner ends,
 * and the next to start takes over.
 */
final class DraftFolder {
    /** Closing any channel to a file frees the whole process's lock on it, so these are never tried. */
    private static final Set<String> OWNERS_HERE = ConcurrentHashMap.newKeySet();

    private static final Pattern NAME = Pattern.compile("\\.?([^.]+)\\.(?:lock|.*json|.*draft|.*partial)");
    private static final String TEXT = ".json";
    private static final String STREAM = ".draft";
    private static final Duration TIME_TO_LOCK = Duration.ofMinutes(1);

    private final Path folder;
    private final Consumer<String> notices;
    private final String owner = newId();
    private @Nullable FileChannel lock;

    DraftFolder(Path folder, Consumer<String> notices) {
        this.folder = folder;
        this.notices = notices;
    }

    static String newId() {
        return HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextLong());
    }

    /** Takes over the drafts that no running instance owns, and returns them by id, the newest first. */
    Map<String, Draft> claimOrphans() throws IOException {
        Map<String, Draft> drafts = new LinkedHashMap<>();
        if (!Files.isDirectory(folder)) {
            return drafts;
        }
        List<Path> files;
        try (Stream<Path> listed = Files.list(folder)) {
            files = listed.sorted(
                            Comparator.comparingLong(file -> -file.toFile().lastModified()))
                    .toList();
        }
        for (Path file : files) {
            Matcher name = NAME.matcher(String.valueOf(file.getFileName()));
            try {
                if (name.matches() && !isRunning(name.group(1))) {
                    if (name.group().endsWith(TEXT) || name.group().endsWith(STREAM)) {
                        claim(file, drafts);
                    } else if (Files.getLastModifiedTime(file)
                                    .toInstant()
                                    .plus(TIME_TO_LOCK)
                                    .isBefore(Instant.now())
                            || name.group().endsWith(".partial")) {
                        Files.delete(file);
                    }
                }
            } catch (NoSuchFileException e) {
                // Another instance that is starting has taken it.
            } catch (IOException e) {
                notices.accept("The draft " + file + " cannot be read: " + Disk.reason(e) + ".");
            }
        }
        return drafts;
    }

    void write(String id, Draft draft) throws IOException {
        AtomicFile.write(ownFile(id, draft), draft::writeTo);
    }

    /** Opens the content of a {@link StreamDraft}. */
    InputStream open(String id) throws IOException {
        InputStream in = new BufferedInputStream(Files.newInputStream(fileOf(id, STREAM)));
        try {
            StreamDraft.readHeader(in);
            return in;
        } catch (IOException | IllegalArgumentException e) {
            in.close();
            throw new IOException(e.getMessage(), e);
        }
    }

    void delete(String id) throws IOException {
        if (lock != null) {
            Files.deleteIfExists(fileOf(id, TEXT));
            Files.deleteIfExists(fileOf(id, STREAM));
        }
    }

    void release() throws IOException {
        if (lock != null) {
            lock.close();
            lock = null;
            OWNERS_HERE.remove(owner);
            Files.deleteIfExists(folder.resolve(owner + ".lock"));
        }
    }

    @Override
    public String toString() {
        return folder.toString();
    }

    private void claim(Path file, Map<String, Draft> drafts) throws IOException {
        if (!Files.readAttributes(file, BasicFileAttributes.class).isRegularFile()) {
            throw new IOException("it is not a regular file");
        }
        try {
            Draft draft = read(file);
            String id = newId();
            Files.move(file, ownFile(id, draft), StandardCopyOption.ATOMIC_MOVE);
            drafts.put(id, draft);
        } catch (NewerVersionException e) {
            notices.accept("The draft " + file + " is from a newer release, and is left for that.");
        } catch (IllegalArgumentException | CharacterCodingException e) {
            Path aside = file.resolveSibling(file.getFileName() + "." + newId() + ".unreadable");
            Files.move(file, aside);
            notices.accept("A draft cannot be read (%s). It is kept as %s."
                    .formatted(e instanceof IOException ? "it is not UTF-8" : e.getMessage(), aside));
        }
    }

    private static Draft read(Path file) throws IOException {
        if (file.toString().endsWith(TEXT)) {
            return TextDraft.parse(Files.readString(file));
        }
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
            return StreamDraft.readHeader(in);
        }
    }

    private Path fileOf(String id, String ending) {
        return folder.resolve(owner + "." + id + ending);
    }

    private Path ownFile(String id, Draft draft) throws IOException {
        Path lockFile = folder.resolve(owner + ".lock");
        if (lock == null || !Files.exists(lockFile)) {
            release();
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
                if (Files.getFileAttributeView(folder, PosixFileAttributeView.class) != null) {
                    Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
                }
            }
            OWNERS_HERE.add(owner);
            lock = FileChannel.open(lockFile, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            try {
                lock.lock();
            } catch (IOException e) {
                // Drafts matter more than keeping instances apart on a file system that has no locks.
            }
        }
        return fileOf(id, draft instanceof TextDraft ? TEXT : STREAM);
    }

    private boolean isRunning(String other) {
        if (OWNERS_HERE.contains(other)) {
            return true;
        }
        try (FileChannel channel = FileChannel.open(folder.resolve(other + ".lock"))) {
            return channel.tryLock(0, Long.MAX_VALUE, true) == null;
        } catch (IOException e) {
            return false;
        }
    }
}
