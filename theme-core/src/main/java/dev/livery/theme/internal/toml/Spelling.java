package dev.livery.theme.internal.toml;

import dev.livery.base.Text;
import dev.livery.theme.internal.model.KeyIndex;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

/** The names that may stand in each table of a variant, and the nearest one to a name that may not. */
final class Spelling {
    private static final Map<String, Set<String>> CANONICAL = index(KeyIndex.paths());
    private static final Map<String, Set<String>> OLD = index(OldKeys.paths());

    private Spelling() {}

    static boolean isTable(String path) {
        return !path.equals("layout")
                && !path.startsWith("*")
                && (CANONICAL.containsKey(path) || OLD.containsKey(path));
    }

    /** Returns the nearest name in a table; the empty path is the variant itself. */
    static String nearest(String table, String name) {
        Set<String> names = CANONICAL.getOrDefault(table, OLD.getOrDefault(table, Set.of()));
        return Text.nearest(
                name, names.stream().filter(known -> !known.equals("layout")).toList());
    }

    private static Map<String, Set<String>> index(Set<String> paths) {
        Map<String, Set<String>> tables = new HashMap<>();
        for (String path : paths) {
            String table = "";
            for (String name : path.split("\\.", -1)) {
                tables.putIfAbsent(table, new LinkedHashSet<>());
                tables.get(table).add(name);
                table = table.isEmpty() ? name : table + "." + name;
            }
        }
        return tables;
    }
}
