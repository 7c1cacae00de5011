package dev.livery.bar.internal.waybar;

import dev.livery.bar.internal.config.ConfigException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Merges the files that a bar includes into it. Of two values the first wins, and objects are merged by member. */
final class Includes {
    private static final int MAX_FILES = 100;

    private final Locations locations;
    private final Omissions omissions;
    /** The bar's own file and those included. A second reading could add nothing, so this also ends a circle. */
    private final Set<Path> read = new HashSet<>();

    private Includes(Locations locations, Omissions omissions) {
        this.locations = locations;
        this.omissions = omissions;
    }

    static Node resolve(Node bar, Locations locations, Omissions omissions) {
        Includes includes = new Includes(locations, omissions);
        includes.read.add(Path.of(bar.file()).toAbsolutePath().normalize());
        return includes.resolve(bar);
    }

    private Node resolve(Node object) {
        Map<String, Node> own = new LinkedHashMap<>(object.members());
        Node include = own.remove("include");
        Node merged = object.with(own);
        for (Node entry : include == null ? List.<Node>of() : include.items()) {
            List<Path> files =
                    entry.value() instanceof String path ? locations.named(path, Path.of(entry.file())) : List.of();
            if (files.isEmpty()) {
                boolean isCommand = entry.json().contains("$(") || entry.json().contains("`");
                omissions.inFile(
                        entry,
                        "\"include\": " + entry.json(),
                        isCommand ? "no command is run" : "there is no such file");
            }
            for (Path file : files) {
                merged = read.add(file.normalize()) ? merge(merged, included(entry, file)) : merged;
            }
        }
        return merged;
    }

    private Node included(Node entry, Path file) {
        if (read.size() - 1 > MAX_FILES) {
            throw new ConfigException(entry.place() + ": a bar may include " + MAX_FILES + " files");
        }
        List<Node> objects = Jsonc.read(file, omissions).items();
        if (objects.size() == 1 && objects.getFirst().isObject()) {
            return resolve(objects.getFirst());
        }
        omissions.inFile(entry, "\"include\": " + entry.json(), "an included file must hold one object");
        return entry.with(Map.of());
    }

    private static Node merge(Node first, Node second) {
        if (!first.isObject() || !second.isObject()) {
            return first;
        }
        Map<String, Node> members = new LinkedHashMap<>(first.members());
        second.members().forEach((key, value) -> members.merge(key, value, Includes::merge));
        return first.with(members);
    }
}
