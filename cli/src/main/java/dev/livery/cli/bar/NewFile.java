package dev.livery.cli.bar;

import dev.livery.cli.console.Failure;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** Writes a file for the user to edit: whole or not at all, and never over another. */
final class NewFile {
    private NewFile() {}

    /** A link that leads nowhere is the user's too. */
    static boolean exists(Path file) {
        return Files.exists(file, LinkOption.NOFOLLOW_LINKS);
    }

    static void write(Path file, String text) {
        Path draft = file.resolveSibling(
                "." + file.getFileName() + "." + ProcessHandle.current().pid());
        try {
            Files.createDirectories(file.toAbsolutePath().resolveSibling(""));
            try {
                // Half a file would pass for the user's own the next time.
                Files.writeString(draft, text, StandardOpenOption.CREATE_NEW, StandardOpenOption.SYNC);
                Files.move(draft, file);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (FileAlreadyExistsException e) {
            throw new Failure(file + ": cannot be written: " + e.getFile() + " is in the way", e);
        } catch (IOException e) {
            throw Failure.cannotWrite(file, e);
        }
    }
}
