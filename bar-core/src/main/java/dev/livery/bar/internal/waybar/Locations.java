package dev.livery.bar.internal.waybar;

import dev.livery.bar.internal.format.Glob;
import dev.livery.base.XdgDirs;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds files where Waybar does. Waybar has a shell expand a path; here no command in one is run. */
final class Locations {
    /** Far above what a bar may include, so that too many files are an error and are not cut off. */
    private static final int MAX_MATCHES = 10_000;

    private static final Pattern QUOTING = Pattern.compile("\\\\(.)|[\"']");
    private static final Pattern VARIABLE = Pattern.compile("\\$(?:(\\w+)|\\{(\\w+)(?::?-([^{}]*))?})");

    private final Map<String, String> environment;
    private final XdgDirs dirs;

    Locations(Map<String, String> environment) {
        this.environment = environment;
        dirs = new XdgDirs(environment::get);
    }

    /** Returns the folders in which Waybar looks, in its order. */
    List<Path> folders() {
        return Stream.of(
                        environment.getOrDefault("WAYBAR_CONFIG_DIR", ""),
                        dirs.configHomeOrDefault() + "/waybar",
                        dirs.homeOrDefault() + "/.config/waybar",
                        dirs.homeOrDefault() + "/waybar",
                        "/etc/xdg/waybar",
                        "/usr/local/etc/xdg/waybar")
                .filter(folder -> !folder.isEmpty())
                .distinct()
                .map(Path::of)
                .toList();
    }

    static Optional<Path> first(List<Path> folders, String... names) {
        return folders.stream()
                .flatMap(folder -> Stream.of(names).map(folder::resolve))
                .filter(Files::isRegularFile)
                .findFirst();
    }

    /** Fills in {@code ~} and variables. */
    String expand(String written) {
        return VARIABLE.matcher(written.replaceFirst("^~(?=/|$)", "\\$HOME")).replaceAll(found -> {
            String name = Objects.requireNonNullElse(found.group(1), found.group(2));
            String value =
                    name.equals("XDG_CONFIG_HOME") ? dirs.configHomeOrDefault() : environment.getOrDefault(name, "");
            return Matcher.quoteReplacement(value.isEmpty() ? Objects.requireNonNullElse(found.group(3), "") : value);
        });
    }

    /** Spells a path as its owner would, from {@code ~}. */
    String abbreviate(Path file) {
        Path home = Path.of(dirs.homeOrDefault());
        Path whole = file.toAbsolutePath().normalize();
        return whole.startsWith(home) ? "~/" + home.relativize(whole) : whole.toString();
    }

    /** Returns the files that a path in the file {@code from} names. It may hold {@code *} and {@code ?}. */
    List<Path> named(String written, Path from) {
        List<Path> files = find(expand(written), from);
        // For Waybar's shell, a space in a path has to be quoted or escaped.
        return files.isEmpty() ? find(expand(QUOTING.matcher(written).replaceAll("$1")), from) : files;
    }

    private List<Path> find(String path, Path from) {
        try {
            Path beside = from.toAbsolutePath().resolveSibling("");
            List<Path> candidates = new ArrayList<>(List.of(beside.resolve(path), Path.of(path)));
            folders().forEach(folder -> candidates.add(folder.resolve(path)));
            // A copy of the folder, such as a checkout of dotfiles, still names its files by their usual place.
            int inside = path.lastIndexOf("/waybar/");
            for (Path folder = beside; inside >= 0 && folder != null; folder = folder.getParent()) {
                if (folder.equals(beside) || folder.endsWith("waybar")) {
                    candidates.add(folder.resolve(path.substring(inside + "/waybar/".length())));
                }
            }
            return candidates.stream()
                    .map(Locations::matching)
                    .filter(files -> !files.isEmpty())
                    .findFirst()
                    .orElse(List.of());
        } catch (InvalidPathException _) {
            return List.of();
        }
    }

    private static List<Path> matching(Path pattern) {
        List<Path> found = List.of(Path.of("/"));
        for (Path part : pattern.toAbsolutePath()) {
            String name = part.toString();
            found = found.stream()
                    .flatMap(folder -> name.contains("*") || name.contains("?")
                            ? Arrays.stream(Objects.requireNonNullElse(
                                            folder.toFile().list(), new String[0]))
                                    .filter(entry -> !entry.startsWith(".") && Glob.matches(name, entry))
                                    .sorted()
                                    .map(folder::resolve)
                            : Stream.of(folder.resolve(name)))
                    .limit(MAX_MATCHES)
                    .toList();
        }
        return found.stream().filter(Files::isRegularFile).toList();
    }
}
