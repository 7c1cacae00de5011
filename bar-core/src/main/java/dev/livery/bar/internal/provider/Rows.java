package dev.livery.bar.internal.provider;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** A list as the signals {@code NOUN_count} and {@code NOUN1.field}. It empties the rows that a shorter list leaves. */
public final class Rows {
    private static final int MAX_ROWS = 64;

    private final String noun;
    private Set<String> filled = Set.of();

    public Rows(String noun) {
        this.noun = noun;
    }

    /** Returns what a provider declares: its other signals, and those of a list with these fields. */
    public static Set<String> declare(Set<String> others, String noun, String... fields) {
        Set<String> signals = new HashSet<>(others);
        signals.add(noun + "_count");
        for (String field : fields) {
            signals.add(noun + "*." + field);
        }
        return signals;
    }

    /** Returns the id that lies the argument {@code step} after the current one, going round at the ends. */
    public static Optional<String> cycle(List<String> ids, String current, Map<String, String> arguments) {
        long step = arguments.containsKey("step") ? (int) CommandArguments.number(arguments, "step") : 1;
        int from = ids.indexOf(current);
        return ids.isEmpty()
                ? Optional.empty()
                : Optional.of(ids.get(from < 0 ? 0 : Math.floorMod(from + step, ids.size())));
    }

    /** Returns the signals of these rows together with others, so that all are published at once. */
    public Map<String, String> signals(List<Map<String, String>> rows, Map<String, String> others) {
        int count = Math.min(rows.size(), MAX_ROWS);
        Map<String, String> signals = new HashMap<>();
        for (int i = 0; i < count; i++) {
            String prefix = noun + (i + 1) + ".";
            rows.get(i).forEach((field, value) -> signals.put(prefix + field, value));
        }
        Set<String> before = filled;
        filled = Set.copyOf(signals.keySet());
        before.forEach(key -> signals.putIfAbsent(key, ""));
        signals.put(noun + "_count", Integer.toString(count));
        signals.putAll(others);
        return signals;
    }
}
