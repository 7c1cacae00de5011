package dev.livery.testdesktop;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Makes a jar from sources and files, for tests of what users drop into a folder. */
public final class JarBuilder {
    private static final Pattern TYPE = Pattern.compile("\\b(?:class|interface|record) (\\w+)");

    private final Path work;
    private final List<String> sources = new ArrayList<>();

    /** Works in a new folder under {@code scratch}. */
    public JarBuilder(Path scratch) {
        try {
            work = Files.createTempDirectory(scratch, "jar");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Adds the source of one type, or of a module. */
    public JarBuilder source(String text) {
        Matcher type = TYPE.matcher(text);
        sources.add(write("src/" + (type.find() ? type.group(1) : "module-info") + ".java", text)
                .toString());
        return this;
    }

    public JarBuilder file(String name, String text) {
        write("classes/" + name, text);
        return this;
    }

    /** Compiles against this program's class path and the libraries, and replaces the jar's content in place. */
    public Path writeTo(Path jar, Path... libraries) {
        if (!sources.isEmpty()) {
            StringJoiner path = new StringJoiner(File.pathSeparator).add(System.getProperty("java.class.path"));
            Arrays.stream(libraries).forEach(library -> path.add(library.toString()));
            boolean module = Files.exists(work.resolve("src/module-info.java"));
            List<String> arguments = new ArrayList<>(
                    List.of("-proc:none", "-d", work.resolve("classes").toString()));
            arguments.addAll(List.of(
                    module ? "--module-path" : "--class-path", module ? modules(path.toString()) : path.toString()));
            arguments.addAll(sources);
            StringWriter messages = new StringWriter();
            PrintWriter out = new PrintWriter(messages);
            if (ToolProvider.findFirst("javac").orElseThrow().run(out, out, arguments.toArray(String[]::new)) != 0) {
                throw new IllegalArgumentException(messages.toString());
            }
        }
        return pack(work.resolve("classes"), jar);
    }

    /** Writes a folder of classes as a jar, or copies what is a jar already. */
    public static Path pack(Path classes, Path jar) {
        try {
            Files.createDirectories(Objects.requireNonNull(jar.toAbsolutePath().getParent()));
            if (Files.isRegularFile(classes)) {
                return Files.write(jar, Files.readAllBytes(classes));
            }
            try (Stream<Path> files = Files.walk(classes);
                    ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    zip.putNextEntry(new ZipEntry(classes.relativize(file).toString()));
                    Files.copy(file, zip);
                }
            }
            return jar;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String modules(String classPath) {
        return Arrays.stream(classPath.split(File.pathSeparator, -1))
                .filter(entry -> entry.endsWith(".jar") || Files.exists(Path.of(entry, "module-info.class")))
                .collect(Collectors.joining(File.pathSeparator));
    }

    private Path write(String name, String text) {
        try {
            Path file = work.resolve(name);
            Files.createDirectories(Objects.requireNonNull(file.getParent()));
            return Files.writeString(file, text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
