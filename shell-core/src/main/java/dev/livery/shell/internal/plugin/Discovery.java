package dev.livery.shell.internal.plugin;

import dev.livery.shell.Failures;
import dev.livery.shell.internal.api.SourcesData;
import dev.livery.shell.internal.json.Json;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** Finds the plugins and reads their descriptors. It runs none of their code. */
final class Discovery {
    private static final int MAX_ENTRIES = 1000;

    private final List<PluginCandidate> found = new ArrayList<>();
    private final Set<Path> seen = new HashSet<>();

    private Discovery() {}

    static List<PluginCandidate> scan(SourcesData sources, Path ownDirectory) {
        Discovery discovery = new Discovery();
        sources.builtIns().forEach(plugin -> discovery.found.add(PluginCandidate.builtIn(plugin)));
        sources.paths().forEach(discovery::addPlugin);
        sources.directories().forEach(discovery::addDirectory);
        if (sources.usesConfigDirectory() && Files.exists(ownDirectory)) {
            discovery.addDirectory(ownDirectory);
        }
        return discovery.found;
    }

    private void addDirectory(Path directory) {
        if (!Files.isDirectory(directory)) {
            found.add(PluginCandidate.damaged(
                    directory, Files.exists(directory) ? "it is not a directory" : "there is no such directory"));
            return;
        }
        try {
            for (Path entry : entries(directory)) {
                if (Files.isDirectory(entry) ? mayHoldJars(entry) : isJar(entry)) {
                    addPlugin(entry);
                }
            }
        } catch (IOException e) {
            found.add(PluginCandidate.damaged(directory, unreadable(e)));
        }
    }

    private void addPlugin(Path given) {
        Path location = given.toAbsolutePath().normalize();
        try {
            if (seen.add(location.toRealPath())) {
                found.add(read(location));
            }
        } catch (IOException e) {
            found.add(PluginCandidate.damaged(location, unreadable(e)));
        } catch (IllegalArgumentException e) {
            found.add(PluginCandidate.damaged(location, Failures.describe(e)));
        }
    }

    private static PluginCandidate read(Path location) throws IOException {
        boolean folder = Files.isDirectory(location);
        List<Path> jars = new ArrayList<>();
        StringBuilder stamp = new StringBuilder();
        Descriptor descriptor = null;
        for (Path jar : folder ? jarsIn(location) : List.of(location)) {
            BasicFileAttributes file = Files.readAttributes(jar, BasicFileAttributes.class);
            stamp.append(Arrays.asList(jar, file.size(), file.lastModifiedTime(), file.fileKey()));
            String name = folder ? location.relativize(jar).toString() : "it";
            if (!file.isRegularFile()) {
                throw new IllegalArgumentException(name + " is not a regular file");
            }
            Descriptor own = descriptorIn(jar, name);
            if (own != null && descriptor != null) {
                throw new IllegalArgumentException(
                        "it holds two plugins, " + jars.getFirst().getFileName() + " and " + name);
            }
            jars.add(own != null ? 0 : jars.size(), jar);
            descriptor = own != null ? own : descriptor;
        }
        if (descriptor == null) {
            throw new IllegalArgumentException((folder ? "no jar in it has a " : "it has no ") + Descriptor.FILE);
        }
        return PluginCandidate.onDisk(descriptor, location, jars, stamp.toString());
    }

    private static @Nullable Descriptor descriptorIn(Path jar, String name) throws IOException {
        byte[] content;
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            ZipEntry entry = zip.getEntry(Descriptor.FILE);
            if (entry == null) {
                return null;
            }
            try (InputStream in = zip.getInputStream(entry)) {
                content = in.readNBytes(Descriptor.MAX_BYTES + 1);
            }
        } catch (ZipException | java.io.EOFException e) {
            throw new IllegalArgumentException(name + " is a damaged jar: " + e.getMessage(), e);
        }
        if (content.length > Descriptor.MAX_BYTES) {
            throw new IllegalArgumentException(Descriptor.FILE + " is larger than 64 kB");
        }
        try {
            return Descriptor.parse(Json.decode(content));
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(Descriptor.FILE + ": " + e.getMessage(), e);
        }
    }

    private static boolean mayHoldJars(Path folder) {
        try {
            return !jarsIn(folder).isEmpty();
        } catch (IOException e) {
            // Reading it as a plugin reports the cause.
            return true;
        }
    }

    private static List<Path> jarsIn(Path folder) throws IOException {
        List<Path> jars = new ArrayList<>(entries(folder));
        if (Files.isDirectory(folder.resolve("lib"))) {
            jars.addAll(entries(folder.resolve("lib")));
        }
        jars.removeIf(entry -> !isJar(entry));
        return jars;
    }

    /** Leaves out hidden files, such as those that macOS puts beside each file of an archive. */
    private static List<Path> entries(Path directory) throws IOException {
        try (Stream<Path> listed = Files.list(directory)) {
            List<Path> entries = listed.limit(MAX_ENTRIES + 1).sorted().toList();
            if (entries.size() > MAX_ENTRIES) {
                throw new IOException("it has more than " + MAX_ENTRIES + " entries");
            }
            return entries.stream()
                    .filter(entry -> !name(entry).startsWith("."))
                    .toList();
        }
    }

    private static boolean isJar(Path file) {
        return name(file).toLowerCase(Locale.ROOT).endsWith(".jar");
    }

    private static String name(Path file) {
        return String.valueOf(file.getFileName());
    }

    private static String unreadable(IOException e) {
        return e instanceof NoSuchFileException
                ? "there is no such file"
                : "it cannot be read: " + (e instanceof AccessDeniedException ? "permission denied" : e.getMessage());
    }
}
