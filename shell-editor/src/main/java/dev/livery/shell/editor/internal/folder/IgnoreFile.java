package dev.livery.shell.editor.internal.folder;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads the rules of a {@code .gitignore}. Git compares bytes, so patterns and names have one character for each. */
final class IgnoreFile {
    private static final int MAX_BYTES = 4 << 20;
    private static final int MAX_LINE_LENGTH = 4096;
    private static final String BYTE_ORDER_MARK = asBytes("\ufeff");

    /** One line. A rule that is not {@code anchored} to its file's folder looks only at the last name of a path. */
    record Rule(Glob glob, boolean negated, boolean anchored, boolean foldersOnly) {
        boolean matches(List<String> path, int depth, boolean isFolder) {
            return (isFolder || !foldersOnly) && glob.matches(path, anchored ? depth : path.size() - 1);
        }
    }

    private IgnoreFile() {}

    /** Returns the rules, the last first. As in git, a file that cannot be read has none. */
    static List<Rule> read(Path file, LinkOption... links) {
        String text = new String(bytesOf(file, links), ISO_8859_1);
        List<Rule> rules = new ArrayList<>();
        for (String line : text.substring(text.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK.length() : 0)
                .split("\r?\n|\r\\z", -1)) {
            if (!line.isEmpty() && !line.startsWith("#") && line.length() <= MAX_LINE_LENGTH) {
                parse(withoutTrailingSpaces(line)).ifPresent(rules::add);
            }
        }
        return List.copyOf(rules.reversed());
    }

    static String asBytes(String name) {
        return new String(name.getBytes(UTF_8), ISO_8859_1);
    }

    /** Returns no bytes for anything but a regular file, since opening a pipe would wait for a writer. */
    static byte[] bytesOf(Path file, LinkOption... links) {
        if (!Files.isRegularFile(file, links)) {
            return new byte[0];
        }
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(MAX_BYTES + 1);
            return bytes.length > MAX_BYTES ? new byte[0] : bytes;
        } catch (IOException e) {
            return new byte[0];
        }
    }

    private static Optional<Rule> parse(String line) {
        boolean negated = line.startsWith("!");
        boolean foldersOnly = line.endsWith("/");
        String pattern = line.substring(negated ? 1 : 0, line.length() - (foldersOnly ? 1 : 0));
        return Glob.parse(pattern.substring(pattern.startsWith("/") ? 1 : 0))
                .map(glob -> new Rule(glob, negated, pattern.contains("/"), foldersOnly));
    }

    private static String withoutTrailingSpaces(String line) {
        int end = 0;
        int at = 0;
        while (at < line.length()) {
            char character = line.charAt(at);
            at = Math.min(line.length(), at + (character == '\\' ? 2 : 1));
            end = character == ' ' ? end : at;
        }
        return line.substring(0, end);
    }
}
