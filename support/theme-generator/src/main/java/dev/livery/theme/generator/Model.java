package dev.livery.theme.generator;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.stream.Stream;

/** The expanded model table. A key's position in {@code keys} is its slot at run time. */
record Model(List<Table> tables, List<Key> keys) {

    int slot(String path) {
        for (int slot = 0; slot < keys.size(); slot++) {
            if (keys.get(slot).path().equals(path)) {
                return slot;
            }
        }
        throw new IllegalArgumentException("the model has no key " + path);
    }

    Key key(String path) {
        return keys.get(slot(path));
    }

    List<Key> keysOf(Table table) {
        return keys.stream().filter(key -> key.table().equals(table.path())).toList();
    }

    List<Table> tablesIn(String parent) {
        return tables.stream().filter(table -> table.parent().equals(parent)).toList();
    }

    /** Returns the Java expression for a formula, which reads the values from the array {@code v}. */
    String expression(String formula) {
        String calls = Key.PATH
                .matcher(formula)
                .replaceAll(path -> Matcher.quoteReplacement(
                        "(%s) v[%d]".formatted(key(path.group()).kind().boxedType, slot(path.group()))));
        return calls.replaceAll("([a-z]+)\\(", "ColorFunctions.$1(");
    }

    /**
     * Returns the keys so that each follows those it reads, which lets one pass resolve a theme.
     *
     * @param alsoRead for each key, the keys that any preset's formula for it reads
     */
    List<String> resolutionOrder(Map<String, Set<String>> alsoRead) {
        Set<String> done = new LinkedHashSet<>();
        keys.forEach(key -> visit(key, alsoRead, done, new ArrayList<>()));
        return List.copyOf(done);
    }

    private void visit(Key key, Map<String, Set<String>> alsoRead, Set<String> done, List<String> trail) {
        if (trail.contains(key.path())) {
            throw new IllegalArgumentException("keys depend on each other: " + trail);
        }
        if (!done.contains(key.path())) {
            trail.add(key.path());
            Stream.concat(key.dependencies(), alsoRead.getOrDefault(key.path(), Set.of()).stream())
                    .forEach(path -> visit(key(path), alsoRead, done, trail));
            trail.removeLast();
            done.add(key.path());
        }
    }
}
