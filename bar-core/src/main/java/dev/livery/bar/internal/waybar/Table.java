package dev.livery.bar.internal.waybar;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A Lua table to be written. A value is a text, a number, a flag, a table, or one of {@link Lua}'s records. */
final class Table {
    final List<Object> items = new ArrayList<>();
    final Map<String, Object> fields = new LinkedHashMap<>();
    final List<String> comments = new ArrayList<>();

    static Table of(List<?> items) {
        Table table = new Table();
        table.items.addAll(items);
        return table;
    }

    /** Null leaves the field as it is. */
    Table put(String key, @Nullable Object value) {
        if (value != null) {
            fields.put(key, value);
        }
        return this;
    }

    /** Returns the table in a field, which is made if need be. */
    Table table(String key) {
        return (Table) fields.computeIfAbsent(key, _ -> new Table());
    }

    boolean has(String key) {
        return fields.containsKey(key);
    }

    boolean isEmpty() {
        return items.isEmpty() && fields.isEmpty() && comments.isEmpty();
    }

    @Nullable
    Table orNull() {
        return isEmpty() ? null : this;
    }
}
