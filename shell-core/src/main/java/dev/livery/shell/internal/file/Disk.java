package dev.livery.shell.internal.file;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;

/** Small questions about files. */
public final class Disk {
    private static final int MAX_LINKS = 40;

    private Disk() {}

    /** Follows symbolic links, also to what does not exist yet, so that all spellings of a file are one. */
    public static Path realPath(Path file) {
        Path path = file.toAbsolutePath();
        try {
            return realPath(path, new AtomicInteger());
        } catch (IOException e) {
            return path.normalize();
        }
    }

    private static Path realPath(Path path, AtomicInteger links) throws IOException {
        Path folder = path.getParent();
        if (folder == null || Files.exists(path)) {
            return path.toRealPath();
        }
        Path entry = realPath(folder, links).resolve(path.getFileName()).normalize();
        if (!Files.isSymbolicLink(entry)) {
            return entry;
        }
        if (links.incrementAndGet() > MAX_LINKS) {
            throw new FileSystemLoopException(path.toString());
        }
        return realPath(entry.resolveSibling(Files.readSymbolicLink(entry)), links);
    }

    /** Returns a value that changes when a file does, without reading it. */
    public static String stamp(Path file) {
        try {
            // The time of the last change of status catches a program that puts the modification time back.
            return Files.readAttributes(
                            file, isUnix(file) ? "unix:size,lastModifiedTime,ctime,ino" : "size,lastModifiedTime")
                    .toString();
        } catch (IOException e) {
            return e.getClass().getName();
        }
    }

    /** Says why something failed, without the name of a temporary file. */
    public static String reason(IOException failure) {
        return switch (failure) {
            case AccessDeniedException e -> "permission denied";
            case NoSuchFileException e -> "its folder does not exist";
            case FileAlreadyExistsException e -> e.getFile() + " is not a folder";
            case FileSystemException other when other.getReason() != null -> other.getReason();
            default -> Objects.toString(failure.getMessage(), failure.toString());
        };
    }

    static boolean isUnix(Path file) {
        return file.getFileSystem().supportedFileAttributeViews().contains("unix");
    }
}
