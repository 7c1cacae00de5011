package dev.livery.shell.internal.file;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;

/** Small questions about files. */
public final class Disk {
    private static final int MAX_LINKS = 40;

    private Disk() {}

    /** Follows symbolic links, also to a file that does not exist yet, so that all spellings of a file are one. */
    public static Path realPath(Path file) {
        Path path = file.toAbsolutePath();
        try {
            for (int links = 0; links < MAX_LINKS && !Files.exists(path) && Files.isSymbolicLink(path); links++) {
                path = path.resolveSibling(Files.readSymbolicLink(path));
            }
            Path folder = path.getParent();
            return Files.exists(path) || folder == null
                    ? path.toRealPath()
                    : folder.toRealPath().resolve(path.getFileName());
        } catch (IOException e) {
            return path.normalize();
        }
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
            case FileSystemException other when other.getReason() != null -> other.getReason();
            default -> Objects.toString(failure.getMessage(), failure.toString());
        };
    }

    static boolean isUnix(Path file) {
        return file.getFileSystem().supportedFileAttributeViews().contains("unix");
    }
}
