package dev.livery.bar.internal.config;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads a choice of workspaces: a count, a list of numbers and names, or a table of either by output. */
final class WorkspaceLists {
    private static final int MAX_COUNT = 32;
    private static final int MAX_LISTED = 96;

    private WorkspaceLists() {}

    /** Returns the names by output, where {@code *} stands for any other, or null if nothing of the value fits. */
    static @Nullable Map<String, List<String>> read(Object value, Consumer<String> complain) {
        Map<String, Object> given = new LinkedHashMap<>();
        if (value instanceof LuaTable table && !table.fields().isEmpty()) {
            if (!table.items().isEmpty()) {
                given.put("*", table);
            }
            given.putAll(table.fields());
        } else {
            given.put("*", value);
        }
        Map<String, List<String>> byOutput = new LinkedHashMap<>();
        given.forEach((output, choice) -> {
            List<String> names = names(choice, complain);
            if (names != null) {
                byOutput.put(output, names);
            }
        });
        return byOutput.isEmpty() ? null : byOutput;
    }

    private static @Nullable List<String> names(Object choice, Consumer<String> complain) {
        if (choice instanceof Double count && count >= 0 && count <= MAX_COUNT && count % 1 == 0) {
            return IntStream.rangeClosed(1, count.intValue())
                    .mapToObj(Integer::toString)
                    .toList();
        }
        if (!(choice instanceof LuaTable list) || list.items().size() > MAX_LISTED) {
            complain.accept("must be a count up to " + MAX_COUNT + ", or a list of up to " + MAX_LISTED
                    + " numbers and names, not " + Scalars.describe(choice));
            return null;
        }
        List<String> names = new ArrayList<>();
        for (Object item : list.items()) {
            String name = Scalars.text(item);
            if (name != null && !name.isBlank()) {
                names.add(name);
            } else if (!item.equals(false)) {
                complain.accept("must list numbers and names, not " + Scalars.describe(item));
            }
        }
        return names;
    }
}
