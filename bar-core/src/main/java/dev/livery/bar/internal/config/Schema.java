package dev.livery.bar.internal.config;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The fields of each kind of table, read from {@code fields.txt}. */
public final class Schema {
    private static final Map<String, Map<String, String>> KINDS = load();
    private static final Set<String> NOT_WIDGETS = Set.of("widget", "window", "rule", "client_rule");

    private Schema() {}

    public static List<String> widgetKinds() {
        return KINDS.keySet().stream().filter(Schema::isWidget).toList();
    }

    static boolean isWidget(String kind) {
        return KINDS.containsKey(kind) && !NOT_WIDGETS.contains(kind);
    }

    /** Returns the type of each field, those that all widgets share included. */
    public static Map<String, String> fieldsOf(String kind) {
        return KINDS.getOrDefault(kind, Map.of());
    }

    private static Map<String, Map<String, String>> load() {
        Map<String, Map<String, String>> kinds = new LinkedHashMap<>();
        Map<String, String> fields = new LinkedHashMap<>();
        for (String line : Resources.text(Schema.class, "fields.txt").split("\n", -1)) {
            for (String word : line.startsWith("#") ? new String[0] : line.split(" ", -1)) {
                int colon = word.indexOf(':');
                if (word.startsWith("[") || word.startsWith("(")) {
                    fields = new LinkedHashMap<>(
                            word.startsWith("[") ? kinds.getOrDefault("widget", Map.of()) : Map.of());
                    kinds.put(word.substring(1, word.length() - 1), fields);
                } else if (colon > 0) {
                    fields.put(word.substring(0, colon), word.substring(colon + 1));
                }
            }
        }
        return kinds;
    }
}
