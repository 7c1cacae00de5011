package dev.livery.bar.internal.apps;

import dev.livery.bar.internal.loop.Messages;
import dev.livery.bar.internal.loop.Services;
import dev.livery.base.DesktopFile;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** The {@code applications} folders. Each look lists them again, and reads only the files that have changed. */
final class EntryFolders {
    private static final int MAX_FILE_MEGABYTES = 1;
    private static final int MAX_FILES = 20_000;

    private record Read(List<?> stamp, EntryFile keys) {}

    private final Services services;
    private final List<String> languages;
    private final Map<Path, String> complaints = new TreeMap<>();
    private Map<Path, Read> known = Map.of();

    EntryFolders(Services services) {
        this.services = services;
        languages = Languages.of(services);
    }

    /** Returns every entry by its id, strongest folder first. A file hides those with its id in weaker folders. */
    Map<String, Application> look() {
        Map<String, Application> entries = new LinkedHashMap<>();
        Map<Path, Read> now = new HashMap<>();
        for (Path folder : folders()) {
            filesIn(folder).forEach((file, stamp) -> {
                String id = folder.relativize(file).toString().replace('/', '-');
                if (!entries.containsKey(id)) {
                    Read before = known.get(file);
                    Read read = before != null && before.stamp().equals(stamp) ? before : new Read(stamp, read(file));
                    now.put(file, read);
                    entries.put(id, new Application(id, file.toString(), read.keys()));
                }
            });
        }
        known = now;
        return entries;
    }

    /** Warns once of each file that is left out for a fault. */
    void reportFaults() {
        complaints.values().forEach(services.messages()::warn);
        complaints.clear();
    }

    private List<Path> folders() {
        List<String> bases = new ArrayList<>(services.xdgDirs().dataDirs());
        services.xdgDirs().dataHome().ifPresent(bases::addFirst);
        List<Path> folders = new ArrayList<>();
        for (String base : bases) {
            try {
                folders.add(Path.of(base, "applications"));
            } catch (InvalidPathException _) {
                services.messages().warn("the programs in " + base + " are left out, since the locale cannot spell it");
            }
        }
        return folders;
    }

    /** Returns each file with what tells one version of it from the next. A store such as Nix's gives all one time. */
    private Map<Path, List<?>> filesIn(Path folder) {
        Map<Path, List<?>> files = new TreeMap<>();
        try {
            Files.walkFileTree(
                    folder, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, new SimpleFileVisitor<>() {
                        /** GIO takes whatever has the ending for a file. */
                        @Override
                        public FileVisitResult preVisitDirectory(Path inner, BasicFileAttributes about) {
                            return inner.toString().endsWith(Application.SUFFIX)
                                    ? FileVisitResult.SKIP_SUBTREE
                                    : FileVisitResult.CONTINUE;
                        }

                        @Override
                        public FileVisitResult visitFile(Path file, BasicFileAttributes about) throws IOException {
                            if (file.toString().endsWith(Application.SUFFIX)) {
                                files.put(file, Arrays.asList(about.lastModifiedTime(), about.size(), about.fileKey()));
                            }
                            if (files.size() == MAX_FILES) {
                                throw new IOException("only its first " + MAX_FILES + " desktop entries are read");
                            }
                            return FileVisitResult.CONTINUE;
                        }

                        /** A folder that is missing, unreadable or inside itself costs only what is in it. */
                        @Override
                        public FileVisitResult visitFileFailed(Path file, IOException failure) {
                            return FileVisitResult.CONTINUE;
                        }
                    });
        } catch (IOException e) {
            services.messages().warn(folder + ": " + Messages.describe(e));
        }
        return files;
    }

    private EntryFile read(Path file) {
        complaints.remove(file);
        try {
            // A link to nowhere, or to /dev/null, is a usual way to hide an entry.
            String text = Files.isRegularFile(file) ? DesktopFile.text(file, MAX_FILE_MEGABYTES) : "";
            EntryFile keys = new EntryFile(text, languages);
            String complaint = keys.fault().isEmpty() ? keys.undecodable() : keys.fault();
            if (!complaint.isEmpty()) {
                complaints.put(file, file + ":" + complaint);
            }
            return keys;
        } catch (IOException e) {
            complaints.put(file, file + ": " + Messages.describe(e));
            return new EntryFile("", languages);
        }
    }
}
