package dev.livery.shell.internal.folder;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.livery.theme.Platform;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Checks the names that a user types, and gives one to a file. */
public final class FileNames {
    static final int MAX_BYTES = 255;
    private static final Pattern DEVICE = Pattern.compile("(?i)(con|prn|aux|nul|com[1-9]|lpt[1-9])(\\..*)?");

    private FileNames() {}

    /** Returns the path as text, or its URI if the text would lose bytes that the locale cannot read. */
    public static String idOf(Path path) {
        String text = path.toString();
        return text.indexOf('\uFFFD') < 0 ? text : path.toUri().toASCIIString();
    }

    /** Returns why no file can have this name, or empty. */
    public static String problemOf(String name, Platform platform) {
        boolean windows = platform == Platform.WINDOWS;
        if (name.isBlank()) {
            return "A name cannot be empty.";
        }
        if (name.equals(".") || name.equals("..")) {
            return "A name cannot be one or two dots.";
        }
        for (char sign : (windows ? "/\\:*?\"<>|" : "/").toCharArray()) {
            if (name.indexOf(sign) >= 0) {
                return "A name cannot contain \u201c" + sign + "\u201d.";
            }
        }
        if (name.chars().anyMatch(Character::isISOControl)) {
            return "A name cannot contain a control character.";
        }
        if ((platform == Platform.LINUX ? name.getBytes(UTF_8).length : name.length()) > MAX_BYTES) {
            return "The name is too long; the limit is 255 " + (platform == Platform.LINUX ? "bytes." : "characters.");
        }
        if (windows && (name.endsWith(".") || name.endsWith(" "))) {
            return "A name cannot end with a dot or a space.";
        }
        if (windows && DEVICE.matcher(name).matches()) {
            return "Windows keeps that name for a device.";
        }
        try {
            return Path.of(name).getNameCount() == 1 ? "" : "A name cannot be a path.";
        } catch (InvalidPathException e) {
            return "The locale's encoding cannot spell that name.";
        }
    }

    /** Renames a file, folder or link within its folder, and never replaces another. */
    public static void rename(Path from, Path to) throws IOException {
        if (!Files.exists(to, LinkOption.NOFOLLOW_LINKS)) {
            Files.move(from, to);
        } else if (isOtherSpelling(from, to)) {
            // A plain move does nothing when both names lead to one file.
            Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
        } else {
            throw new FileAlreadyExistsException(to.toString());
        }
    }

    /** Returns whether {@code to} only seems to exist, since the file system ignores letter case. */
    private static boolean isOtherSpelling(Path from, Path to) throws IOException {
        if (!from.toString().equalsIgnoreCase(to.toString())) {
            return false;
        }
        try (Stream<Path> entries = Files.list(Objects.requireNonNull(to.getParent()))) {
            return entries.noneMatch(entry -> entry.toString().equals(to.toString()));
        } catch (UncheckedIOException e) {
            throw Objects.requireNonNull(e.getCause());
        }
    }
}
