package dev.livery.theme.gtk.internal;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Chooses a GTK by the names of its files. Loading one to ask it would not do: an old GTK brings an old GLib, which a
 * newer GTK in the same process would then have to use.
 *
 * @param prefixFolders where to look if the system's is missing or old
 */
public record Locator(List<Path> systemFolders, List<Path> prefixFolders) {
    static final String LIBRARY = libraryName();

    public static Locator ofThisProcess() {
        String machine = System.getProperty("os.arch").replace("amd64", "x86_64") + "-linux-gnu";
        List<Path> system = new ArrayList<>();
        system.addAll(paths(System.getProperty("javagi.path")));
        system.addAll(paths(System.getenv("LD_LIBRARY_PATH")));
        system.addAll(libraryFolders(Path.of("/usr/local"), machine));
        system.addAll(libraryFolders(Path.of("/usr"), machine));
        String prefix = System.getProperty("livery.gtk", System.getenv().getOrDefault("LIVERY_GTK", ""));
        return new Locator(
                system,
                prefix.isBlank() ? List.of() : libraryFolders(Path.of(prefix).toAbsolutePath(), machine));
    }

    /**
     * Returns a GTK that is new enough, or nothing if no file's name tells a version.
     *
     * @throws IllegalStateException if all that it finds are too old
     */
    public Optional<Installation> find() {
        Optional<Installation> system = first(systemFolders, true);
        if (system.isPresent() && system.get().version().isNewEnough()) {
            return system;
        }
        Optional<Installation> best = first(prefixFolders, false).or(() -> system);
        if (best.isPresent() && !best.get().version().isNewEnough()) {
            throw tooOld(best.get());
        }
        return best;
    }

    /** Returns the folder of the prefix that holds GTK, whatever its version. */
    Optional<Path> prefixFolder() {
        return prefixFolders.stream()
                .filter(folder -> Files.exists(folder.resolve(LIBRARY)))
                .findFirst();
    }

    static IllegalStateException tooOld(Installation found) {
        return refusal("only " + found.version() + " was found (" + found.place() + ")", null);
    }

    static IllegalStateException refusal(String cause, @Nullable Throwable behind) {
        return new IllegalStateException(
                "GTK 4." + Version.MIN_MINOR + " or later is needed, but " + cause
                        + "; install one, or set LIVERY_GTK to a prefix that holds one.",
                behind);
    }

    private static Optional<Installation> first(List<Path> folders, boolean ofSystem) {
        for (Path folder : folders) {
            try {
                String name =
                        String.valueOf(folder.resolve(LIBRARY).toRealPath().getFileName());
                return Version.ofFileName(name).map(version -> new Installation(version, folder, ofSystem));
            } catch (IOException _) {
                // Not in this folder.
            }
        }
        return Optional.empty();
    }

    private static List<Path> libraryFolders(Path prefix, String machine) {
        Path lib = prefix.resolve("lib");
        return List.of(lib.resolve(machine), prefix.resolve("lib64"), lib, prefix.resolve("bin"));
    }

    private static List<Path> paths(@Nullable String list) {
        return list == null
                ? List.of()
                : Pattern.compile(File.pathSeparator)
                        .splitAsStream(list)
                        .filter(entry -> !entry.isBlank())
                        .map(Path::of)
                        .toList();
    }

    private static String libraryName() {
        return switch (dev.livery.theme.Platform.current()) {
            case WINDOWS -> "libgtk-4-1.dll";
            case MACOS -> "libgtk-4.1.dylib";
            default -> "libgtk-4.so.1";
        };
    }
}
