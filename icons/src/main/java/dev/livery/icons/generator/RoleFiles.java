package dev.livery.icons.generator;

import dev.livery.base.Text;
import dev.livery.base.toml.Entry;
import dev.livery.icons.Icons;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads the files that declare roles and sets, and merges them. */
final class RoleFiles {
    /** A JVM method holds 64 KB of code, which initialises some 3,000 constants. */
    static final int MAX_ROLES = 2500;

    private static final String BUNDLED = "bundled-themes";
    private static final List<String> KEYS = List.of("name", "roles", BUNDLED, "system-themes");
    private static final List<String> SETS = List.of("freedesktop", "material", "lucide", "sf-symbols", "segoe-fluent");

    private final Findings findings;
    private final Map<String, Role> rolesByConstant = new LinkedHashMap<>();
    private final Map<Path, SetFolder> folders = new LinkedHashMap<>();
    private String typeName = "";

    RoleFiles(Findings findings) {
        this.findings = findings;
    }

    String typeName() {
        return typeName;
    }

    Collection<Role> roles() {
        return rolesByConstant.values();
    }

    Collection<SetFolder> folders() {
        return folders.values();
    }

    void read(Path file) {
        findings.parse(file).ifPresent(entries -> read(file, entries));
    }

    private void read(Path file, List<Entry> entries) {
        Map<String, Role> roles = new LinkedHashMap<>();
        Map<String, SetFolder> sets = new LinkedHashMap<>();
        for (Entry entry : entries) {
            findings.check(file, entry, () -> {
                switch (entry.name()) {
                    case "name" -> readName(entry);
                    case "roles" -> readRoles(file, entry, roles);
                    case BUNDLED, "system-themes" ->
                        entry.elements().forEach(set -> findings.check(file, set, () -> readSet(file, set, sets)));
                    default ->
                        throw new IllegalArgumentException(
                                "unknown key; the nearest known one is " + Text.nearest(entry.name(), KEYS));
                }
            });
        }
        for (String key : List.of("name", "roles")) {
            if (entries.stream().noneMatch(entry -> entry.name().equals(key))) {
                findings.error(file, 0, key, "is required");
            }
        }
        if (sets.isEmpty() && !roles.isEmpty()) {
            findings.warning(file, 0, "", "names no usable set, so its roles have no icons");
        }
        sets.values().forEach(folder -> folder.roles().putAll(roles));
    }

    private void readName(Entry entry) {
        String name = JavaText.typeName(entry.text());
        if (EnumSource.TYPES_IN_USE.contains(name)) {
            throw new IllegalArgumentException("the enum cannot be named " + name + ", a type that its code uses");
        }
        if (typeName.isEmpty()) {
            typeName = name;
        }
    }

    private void readRoles(Path file, Entry list, Map<String, Role> roles) {
        List<Entry> elements = list.elements();
        if (rolesByConstant.size() + elements.size() > MAX_ROLES) {
            throw new IllegalArgumentException("is past the limit of " + MAX_ROLES + " roles in one enum");
        }
        for (Entry element : elements) {
            findings.check(file, element, () -> roles.put(element.text(), declare(file, element)));
        }
    }

    private Role declare(Path file, Entry entry) {
        Role role = new Role(entry.text(), JavaText.constantName(entry.text()), file, entry.line());
        Role earlier = rolesByConstant.putIfAbsent(role.constant(), role);
        if (earlier == null) {
            return role;
        }
        throw new IllegalArgumentException(
                earlier.name().equals(role.name())
                        ? role.name() + " is already declared at " + earlier.place()
                        : "%s and %s (%s) both give the constant %s"
                                .formatted(role.name(), earlier.name(), earlier.place(), role.constant()));
    }

    private void readSet(Path file, Entry entry, Map<String, SetFolder> sets) {
        String set = knownSet(entry.text());
        boolean bundled = entry.name().equals(BUNDLED);
        Path path = file.resolveSibling(set);
        // Files that stand side by side share their sets' folders.
        SetFolder folder = folders.computeIfAbsent(
                path.toAbsolutePath().normalize(), key -> new SetFolder(set, path, bundled, new LinkedHashMap<>()));
        if (folder.bundled() != bundled) {
            throw new IllegalArgumentException(set + " is listed both in bundled-themes and in system-themes");
        }
        if (sets.put(set, folder) != null) {
            throw new IllegalArgumentException(set + " is listed twice");
        }
    }

    private static String knownSet(String name) {
        Set<String> known = new LinkedHashSet<>(SETS);
        if (!known.contains(name)) {
            known.addAll(Icons.sets());
        }
        if (!known.contains(name)) {
            throw new IllegalArgumentException(
                    "unknown set " + Text.excerpt(name) + "; the sets are " + String.join(", ", known));
        }
        return name;
    }
}
