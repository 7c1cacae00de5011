package dev.livery.bar.internal.system;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.livery.bar.internal.format.Numbers;
import dev.livery.bar.spi.ProviderContext;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.StringTokenizer;
import java.util.stream.Stream;

/** {@code /proc} and {@code /sys}, or a tree that stands in for them under {@code LIVERY_SYSTEM_ROOT}. */
final class SystemFiles {
    static final int MAX_BYTES = 1 << 20;

    private final Path root;

    SystemFiles(ProviderContext context) {
        root = Path.of(context.environment("LIVERY_SYSTEM_ROOT").orElse("/"));
    }

    Path path(String relative) {
        return root.resolve(relative);
    }

    /** Returns the start of a file. */
    static String read(Path file, int bytes) throws IOException {
        try (InputStream in = new FileInputStream(file.toFile())) {
            return new String(in.readNBytes(bytes), UTF_8);
        }
    }

    /** Returns a file whose first bytes are read again and again, until the provider stops. */
    KernelFile sampled(String relative, int bytes, ProviderContext context) {
        KernelFile file = new KernelFile(path(relative), bytes);
        context.onStop(file);
        return file;
    }

    /** Returns an attribute's text, or empty: a driver may leave any out, or fail to read it. */
    static String line(Path file) {
        try {
            return read(file, 4096).strip();
        } catch (IOException _) {
            return "";
        }
    }

    /** Returns an attribute's number, or NaN. */
    static double number(Path file) {
        return Numbers.parse(line(file));
    }

    /** Returns a class's devices by name, or none. */
    static List<Path> entries(Path folder) {
        return Stream.of(Objects.requireNonNullElse(folder.toFile().list(), new String[0]))
                .sorted()
                .map(folder::resolve)
                .toList();
    }

    /** Splits at runs of white space. */
    static List<String> words(String line) {
        List<String> words = new ArrayList<>();
        for (StringTokenizer tokens = new StringTokenizer(line); tokens.hasMoreTokens(); ) {
            words.add(tokens.nextToken());
        }
        return words;
    }

    /** Returns the word for a load. */
    static String level(long percent, int warnFrom, int criticalFrom) {
        return percent >= criticalFrom ? "critical" : percent >= warnFrom ? "warn" : "normal";
    }
}
