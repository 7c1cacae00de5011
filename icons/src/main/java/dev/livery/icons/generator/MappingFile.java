package dev.livery.icons.generator;

import dev.livery.base.Text;
import dev.livery.base.toml.Entry;
import dev.livery.theme.spi.IconData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads a set's {@code mapping.toml} and checks it against the roles and the artwork beside it. */
final class MappingFile {
    private static final String DEFAULT = "default";
    private static final List<String> DESKTOPS = List.of(
            "kde",
            "gnome",
            "xfce",
            "cinnamon",
            "mate",
            "lxqt",
            "budgie",
            "hyprland",
            "sway",
            "river",
            "niri",
            "wayfire",
            "cosmic");
    /** Each suggestion compares a name with every role. */
    private static final int MAX_SUGGESTIONS = 20;

    private final SetFolder folder;
    private final Path file;
    private final Artwork artwork;
    private final Findings findings;
    private final List<Mapping> mappings = new ArrayList<>();
    private final Set<String> usedFiles = new HashSet<>();
    private int suggestions;

    MappingFile(SetFolder folder, Artwork artwork, Findings findings) {
        this.folder = folder;
        this.file = folder.mappingFile();
        this.artwork = artwork;
        this.findings = findings;
    }

    List<Mapping> read() {
        if (Files.notExists(file)) {
            String roles = folder.roles().keySet().stream().limit(10).collect(Collectors.joining(", "));
            String more = folder.roles().size() > 10 ? " and " + (folder.roles().size() - 10) + " more" : "";
            findings.error(file, 0, "", "no such file; it must map the roles " + roles + more);
        } else {
            findings.parse(file).ifPresent(this::read);
        }
        return mappings;
    }

    private void read(List<Entry> entries) {
        Map<String, Role> unmapped = new LinkedHashMap<>(folder.roles());
        for (Entry entry : entries) {
            Role role = unmapped.remove(entry.name());
            if (role == null) {
                findings.error(file, entry.line(), entry.written(), "is not a declared role" + suggestion(entry));
            } else {
                findings.check(file, entry, () -> readRole(role, entry));
            }
        }
        for (Role role : unmapped.values()) {
            findings.error(file, 0, role.name(), "has no mapping; the role is declared at " + role.place());
        }
        if (folder.bundled()) {
            warnOfUnusedArtwork();
        }
    }

    private String suggestion(Entry entry) {
        return folder.roles().isEmpty() || ++suggestions > MAX_SUGGESTIONS
                ? ""
                : "; the nearest is "
                        + Text.nearest(entry.name(), folder.roles().keySet());
    }

    private void readRole(Role role, Entry entry) {
        Map<String, String> names = new TreeMap<>();
        if (entry.isTable()) {
            List<Entry> desktops = entry.children();
            desktops.forEach(desktop -> findings.check(file, desktop, () -> readDesktop(desktop, names)));
            if (desktops.stream().noneMatch(desktop -> desktop.name().equalsIgnoreCase(DEFAULT))) {
                throw new IllegalArgumentException("needs a default, the name for every other desktop");
            }
        } else {
            names.put(DEFAULT, IconNames.check(entry.text(), folder.set()));
        }
        String name = names.remove(DEFAULT);
        if (name != null) {
            mappings.add(new Mapping(folder.set(), role, name, names, folder.bundled() ? load(name, entry) : null));
        }
    }

    private void readDesktop(Entry entry, Map<String, String> names) {
        String desktop = entry.name().toLowerCase(Locale.ROOT).replace("x-cinnamon", "cinnamon");
        String name = IconNames.check(entry.text(), folder.set());
        if (!desktop.equals(DEFAULT) && !DESKTOPS.contains(desktop)) {
            String advice = "unknown desktop, ignored; the desktops are " + String.join(", ", DESKTOPS);
            findings.warning(file, entry.line(), entry.written(), advice);
        } else if (names.put(desktop, name) != null) {
            throw new IllegalArgumentException(desktop + " is given twice");
        }
    }

    private IconData load(String name, Entry entry) {
        usedFiles.add(name + ".svg");
        Path svg = folder.path().resolve(name + ".svg");
        // Of the sets, only freedesktop has icons in colour.
        IconData data = artwork.load(svg, !folder.set().equals("freedesktop") || name.endsWith("-symbolic"));
        if (leavesFolder(svg)) {
            findings.warning(file, entry.line(), entry.written(), svg + " is a link that leaves the set's folder");
        }
        return data;
    }

    private boolean leavesFolder(Path svg) {
        try {
            return !svg.toRealPath().startsWith(folder.path().toRealPath());
        } catch (IOException e) {
            throw new IllegalArgumentException(svg + " cannot be followed: " + e.getMessage(), e);
        }
    }

    private void warnOfUnusedArtwork() {
        try (Stream<Path> files = Files.list(folder.path())) {
            files.map(path -> String.valueOf(path.getFileName()))
                    .filter(name -> name.toLowerCase(Locale.ROOT).endsWith(".svg") && !usedFiles.contains(name))
                    .sorted()
                    .forEach(name -> findings.warning(folder.path(), 0, name, "no mapping uses it"));
        } catch (IOException e) {
            findings.warning(folder.path(), 0, "", "cannot be searched for unused artwork");
        }
    }
}
