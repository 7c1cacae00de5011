package dev.livery.testdesktop;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.stream.Stream;

/** Owns a desktop's files, variables and processes. */
final class Session {
    private final Path root;
    private final Map<String, String> environment = new HashMap<>();
    private final Map<String, Path> directories = new HashMap<>();
    private final Deque<Program> newestFirst = new ConcurrentLinkedDeque<>();
    private final Thread cleanUpAtExit = new Thread(this::cleanUp);

    Session() {
        try {
            root = Files.createTempDirectory("livery-desktop-");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Runtime.getRuntime().addShutdownHook(cleanUpAtExit);
        addDirectory("HOME", "home");
        addDirectory("XDG_CONFIG_HOME", "home/.config");
        addDirectory("XDG_CACHE_HOME", "home/.cache");
        addDirectory("XDG_DATA_HOME", "home/.local/share");
        addDirectory("XDG_STATE_HOME", "home/.local/state");
        addDirectory("XDG_CONFIG_DIRS", "etc/xdg");
        addDirectory("XDG_RUNTIME_DIR", "run");
        addDirectory("TMPDIR", "tmp");
        environment.put("XDG_DATA_DIRS", "/usr/local/share:/usr/share");
        environment.put("PATH", System.getenv().getOrDefault("PATH", "/usr/bin:/bin"));
        environment.put("LANG", "C.UTF-8");
        // Nothing listens here, which keeps programs off the machine's system bus.
        environment.put("DBUS_SYSTEM_BUS_ADDRESS", "unix:path=" + root.resolve("run/system-bus"));
        // Likewise for the machine's sound server.
        environment.put("PULSE_SERVER", "unix:" + root.resolve("run/pulse-socket"));
        environment.put("NO_AT_BRIDGE", "1");
        environment.put("GTK_A11Y", "none");
        environment.put("GIO_USE_VFS", "local");
    }

    Map<String, String> environment() {
        return environment;
    }

    Path directory(String variable) {
        Path directory = directories.get(variable);
        if (directory == null) {
            throw new IllegalArgumentException("not a directory of the desktop: " + variable);
        }
        return directory;
    }

    Path createDirectory(String name) {
        try {
            return Files.createDirectories(
                    root.resolve(name),
                    PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Creates a directory that another user can reach, though not list what lies beside it. */
    Path createSharedDirectory(String name) {
        try {
            Files.setPosixFilePermissions(root, PosixFilePermissions.fromString("rwx--x--x"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return createDirectory(name);
    }

    Path write(String name, String text) {
        try {
            return Files.writeString(root.resolve(name), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Program start(List<String> command) {
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(directory("HOME").toFile());
        builder.environment().clear();
        builder.environment().putAll(environment);
        Program program = new Program(builder);
        newestFirst.addFirst(program);
        return program;
    }

    Result run(List<String> command) {
        try (Program program = start(command)) {
            newestFirst.remove(program);
            return program.awaitExit();
        }
    }

    void close() {
        cleanUp();
        Runtime.getRuntime().removeShutdownHook(cleanUpAtExit);
    }

    private void addDirectory(String variable, String name) {
        Path directory = createDirectory(name);
        directories.put(variable, directory);
        environment.put(variable, directory.toString());
    }

    private synchronized void cleanUp() {
        // Clients go before the bus and the X server that they depend on.
        newestFirst.forEach(Program::close);
        newestFirst.clear();
        // A service that the bus started is nobody's child. It ends after the bus, and may save its files as it does.
        Wait.until("the last writer to leave " + root, this::deleteFiles);
    }

    /** Tells whether all is gone, which it is not if files came or went meanwhile. */
    private boolean deleteFiles() {
        try (Stream<Path> files = Files.walk(root)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.deleteIfExists(file);
            }
        } catch (IOException e) {
            rethrowUnlessRaced(e);
        } catch (UncheckedIOException e) {
            rethrowUnlessRaced(Objects.requireNonNull(e.getCause()));
        }
        return !Files.exists(root);
    }

    private static void rethrowUnlessRaced(IOException e) {
        if (!(e instanceof DirectoryNotEmptyException || e instanceof NoSuchFileException)) {
            throw new UncheckedIOException(e);
        }
    }
}
