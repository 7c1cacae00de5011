package dev.livery.cli;

import dev.livery.cli.console.Image;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Finds the classes of the {@code commands} package by their names. */
final class Commands {
    private static final String PACKAGE = "dev.livery.cli.commands";
    private static final String FOLDER = PACKAGE.replace('.', '/');
    private static final String SUFFIX = "Command";

    private Commands() {}

    /** Returns only the command that the arguments begin with, so that none pays for the others' start-up, or all. */
    static List<Class<?>> neededFor(String... arguments) {
        if (arguments.length > 0 && arguments[0].matches("[a-z]+") && Image.has(arguments[0])) {
            String name = Character.toUpperCase(arguments[0].charAt(0)) + arguments[0].substring(1);
            Class<?> command = Class.forName(Commands.class.getModule(), PACKAGE + "." + name + SUFFIX);
            if (command != null) {
                return List.of(command);
            }
        }
        return classFiles().stream()
                .filter(file -> file.endsWith(SUFFIX + ".class") && !file.contains("$"))
                .filter(file -> Image.has(file.replace(SUFFIX + ".class", "").toLowerCase(Locale.ROOT)))
                .sorted()
                .map(file -> PACKAGE + "." + file.replace(".class", ""))
                .<Class<?>>map(name -> Objects.requireNonNull(Class.forName(Commands.class.getModule(), name)))
                .toList();
    }

    /** Whether this is a command that the running image was built without. */
    static boolean isLeftOut(String name) {
        return !Image.has(name) && classFiles().stream().anyMatch((name + SUFFIX + ".class")::equalsIgnoreCase);
    }

    private static List<String> classFiles() {
        try {
            Path code = Path.of(Commands.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
            if (Files.isDirectory(code)) {
                try (Stream<Path> files = Files.list(code.resolve(FOLDER))) {
                    return files.map(file -> file.getFileName().toString()).toList();
                }
            }
            try (ZipFile jar = new ZipFile(code.toFile())) {
                return jar.stream()
                        .map(ZipEntry::getName)
                        .filter(name -> name.startsWith(FOLDER + "/"))
                        .map(name -> name.substring(FOLDER.length() + 1))
                        .toList();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }
}
