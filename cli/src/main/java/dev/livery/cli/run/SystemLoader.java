package dev.livery.cli.run;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * A program's own system class loader. The JVM aborts if it gets an agent and that loader lacks {@code
 * appendToClassPathForInstrumentation}, which does not show from outside.
 */
final class SystemLoader {
    static final String OPTION = "-Djava.system.class.loader=";
    static final String REASON =
            "the program sets java.system.class.loader, and a JVM whose loader takes no agent does not start";

    private static final int MAX_FILE_BYTES = 1024 * 1024;
    private static final List<String> VARIABLES =
            List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS", "JAVA_OPTS");

    private SystemLoader() {}

    /** Looks in the command, its argument files, its script and the variables that hold a JVM's options. */
    static boolean isSetBy(Executable program, List<String> command) {
        return Stream.of(
                        command.stream(),
                        command.stream().filter(word -> word.startsWith("@")).map(word -> read(word.substring(1))),
                        Stream.of(program.script()),
                        VARIABLES.stream().map(name -> Objects.requireNonNullElse(System.getenv(name), "")))
                .flatMap(texts -> texts)
                .flatMap(String::lines)
                .anyMatch(line -> line.contains(OPTION) && !line.stripLeading().startsWith("#"));
    }

    private static String read(String name) {
        try {
            Path file = Path.of(name);
            // Reading a pipe would take its text from the program.
            if (!Files.isRegularFile(file)) {
                return "";
            }
            try (InputStream in = Files.newInputStream(file)) {
                return new String(in.readNBytes(MAX_FILE_BYTES), ISO_8859_1);
            }
        } catch (IOException | InvalidPathException _) {
            return "";
        }
    }
}
