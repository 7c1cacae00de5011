package dev.livery.cli.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.livery.theme.Platform;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** The file that a command's word stands for, with links followed. */
record Executable(Path file) {
    private static final int MAX_SCRIPT_BYTES = 256 * 1024;
    private static final List<String> SUFFIXES =
            Platform.current() == Platform.WINDOWS ? List.of(".exe", ".cmd", ".bat", "") : List.of("");

    /** Looks a word up as a shell does. */
    static Optional<Executable> find(String word) {
        if (word.contains("/") || word.contains(File.separator)) {
            return at(word);
        }
        for (String folder : Objects.requireNonNullElse(System.getenv("PATH"), "/usr/bin:/bin")
                .split(File.pathSeparator, -1)) {
            Optional<Executable> found = at(folder.isEmpty() ? word : folder + File.separator + word);
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    static Optional<Executable> at(String path) {
        try {
            for (String suffix : SUFFIXES) {
                Path file = Path.of(path + suffix);
                if (Files.isRegularFile(file) && Files.isExecutable(file)) {
                    return Optional.of(new Executable(file.toRealPath()));
                }
            }
            return Optional.empty();
        } catch (IOException | InvalidPathException _) {
            return Optional.empty();
        }
    }

    Path folder() {
        return parentOf(file);
    }

    /** Returns the folder that holds its {@code bin}, or whatever that is called. */
    Path prefix() {
        return parentOf(folder());
    }

    /** Whether it takes the options of {@code java}, as the launcher and the shims of version managers do. */
    boolean isJava() {
        return String.valueOf(file.getFileName()).matches("(?i)javaw?(\\.exe)?");
    }

    /** Returns the beginning of a script, or nothing of any other file. */
    String script() {
        try (InputStream in = Files.newInputStream(file)) {
            String text = new String(in.readNBytes(MAX_SCRIPT_BYTES), UTF_8);
            return text.startsWith("#!") ? text : "";
        } catch (IOException _) {
            return "";
        }
    }

    private static Path parentOf(Path path) {
        return Objects.requireNonNullElse(path.getParent(), path);
    }
}
