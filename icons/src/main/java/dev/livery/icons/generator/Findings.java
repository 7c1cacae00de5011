package dev.livery.icons.generator;

import dev.livery.base.TextFile;
import dev.livery.base.TextFileException;
import dev.livery.base.toml.Entry;
import dev.livery.base.toml.TomlSyntax;
import dev.livery.theme.Problem;
import dev.livery.theme.ThemeException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Collects the faults of the input, so that one run reports them all. */
final class Findings {
    private static final int MAX_FILE_MEGABYTES = 1;

    private final List<Problem> errors = new ArrayList<>();
    private final Consumer<Problem> warnings;

    Findings(Consumer<Problem> warnings) {
        this.warnings = warnings;
    }

    /** Returns a file's top-level keys, or nothing after noting why it cannot be read. */
    Optional<List<Entry>> parse(Path file) {
        int before = errors.size();
        try {
            List<Entry> entries = TomlSyntax.parse(
                    TextFile.read(file, MAX_FILE_MEGABYTES), (line, key, message) -> error(file, line, key, message));
            return errors.size() == before ? Optional.of(entries) : Optional.empty();
        } catch (TextFileException e) {
            error(file, e.line(), "", e.reason());
            return Optional.empty();
        }
    }

    /** Runs a step that reports a fault of the entry by throwing IllegalArgumentException. */
    void check(Path file, Entry entry, Runnable step) {
        try {
            step.run();
        } catch (IllegalArgumentException e) {
            error(file, entry.line(), entry.written(), String.valueOf(e.getMessage()));
        }
    }

    void error(Path file, int line, String key, String message) {
        errors.add(new Problem(file.toString(), line, key, message));
    }

    void warning(Path file, int line, String key, String message) {
        warnings.accept(new Problem(file.toString(), line, key, message));
    }

    void throwErrors() {
        if (!errors.isEmpty()) {
            throw new ThemeException(errors);
        }
    }
}
