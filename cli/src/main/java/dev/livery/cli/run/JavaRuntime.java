package dev.livery.cli.run;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A JDK, a JRE or an image from {@code jlink}. */
record JavaRuntime(Path home) {
    /** Where installers and {@code jpackage} put a program's runtime, from its launcher's folder or the one above. */
    private static final List<String> BUNDLED =
            List.of("", "lib/runtime", "runtime", "runtime/Contents/Home", "jre", "jbr", "jdk");

    private static final Pattern JAVA_IN_SCRIPT = Pattern.compile(
            "(?<=\")/[^\"$\\n]*/bin/java(?=\")|(?<=')/[^'\\n]*/bin/java(?=')|(?<![^\\s=])/[^\\s\"'$]*/bin/java\\b");
    private static final Pattern FOLDER_OF_BIN = Pattern.compile("/([\\w.+-]+)/bin/java\\b");

    /** Returns the runtime that a command most likely starts, as far as that shows without running it. */
    static Optional<JavaRuntime> likelyFor(Executable program, List<String> command) {
        if (program.isJava()) {
            return of(program);
        }
        // A command such as env, nice or sh may have the real one among its arguments.
        List<Executable> named = Stream.concat(
                        Stream.of(program),
                        command.stream()
                                .skip(1)
                                .filter(word -> word.contains("/") || word.equals("java"))
                                .flatMap(word -> Executable.find(word).stream()))
                .toList();
        return named.stream()
                .flatMap(JavaRuntime::belongingTo)
                .findFirst()
                .or(() -> namedIn(String.join(" ", command)).findFirst())
                .or(() -> program.script().contains("JAVA_HOME") ? ofJavaHome() : Optional.empty())
                .or(JavaRuntime::onPath);
    }

    static Optional<JavaRuntime> onPath() {
        return Executable.find("java").flatMap(JavaRuntime::of);
    }

    /** Runtimes from before modules, which have no {@code lib/modules}, all do. */
    boolean takesAgents() {
        String library = System.mapLibraryName("instrument");
        return !hasModules(home)
                || Files.exists(home.resolve("lib").resolve(library))
                || Files.exists(home.resolve("bin").resolve(library));
    }

    /** Whether a program is one of a JDK's tools, such as {@code jconsole}, which pass on options after {@code -J}. */
    static boolean isTool(Executable program) {
        return hasModules(program.prefix())
                && String.valueOf(program.file().getFileName()).startsWith("j")
                && program.script().isEmpty();
    }

    private static boolean hasModules(Path home) {
        return Files.isRegularFile(home.resolve("lib/modules"));
    }

    private static Stream<JavaRuntime> belongingTo(Executable program) {
        String script = program.script();
        List<String> folders = Stream.concat(
                        FOLDER_OF_BIN.matcher(script).results().map(match -> match.group(1)),
                        BUNDLED.stream().filter(folder -> script.isEmpty() || script.contains(folder)))
                .toList();
        Stream<JavaRuntime> bundled = Stream.of(program.folder(), program.prefix())
                .flatMap(folder -> folders.stream().map(folder::resolve))
                .filter(JavaRuntime::hasModules)
                .map(JavaRuntime::new);
        return Stream.concat(bundled, namedIn(script));
    }

    private static Stream<JavaRuntime> namedIn(String shellCode) {
        return JAVA_IN_SCRIPT
                .matcher(shellCode)
                .results()
                .map(MatchResult::group)
                .flatMap(path -> Executable.at(path).flatMap(JavaRuntime::of).stream());
    }

    private static Optional<JavaRuntime> ofJavaHome() {
        return Optional.ofNullable(System.getenv("JAVA_HOME"))
                .flatMap(home -> Executable.at(String.join(File.separator, home, "bin", "java")))
                .flatMap(JavaRuntime::of);
    }

    private static Optional<JavaRuntime> of(Executable java) {
        Path home = java.prefix();
        boolean isRuntime = hasModules(home) || Files.isRegularFile(home.resolve("release"));
        return java.isJava() && isRuntime ? Optional.of(new JavaRuntime(home)) : Optional.empty();
    }
}
