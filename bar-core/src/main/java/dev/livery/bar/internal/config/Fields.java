package dev.livery.bar.internal.config;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;

/** The checked fields of a window, a widget or a rule. A field that was absent or wrong reads as the given default. */
public final class Fields {
    private final String kind;
    private final Map<String, Object> values;
    private final UnaryOperator<String> places;

    Fields(String kind, Map<String, Object> values, UnaryOperator<String> places) {
        this.kind = kind;
        this.values = values;
        this.places = places;
    }

    /** Returns {@code window}, {@code rule}, or a widget's kind such as {@code label}. */
    public String kind() {
        return kind;
    }

    /** Returns a widget's kind. For a window or a rule it throws {@link IllegalArgumentException}. */
    public WidgetKind widgetKind() {
        return WidgetKind.of(kind);
    }

    /** Returns {@code file:line} of a field, for a message. */
    public String where(String field) {
        return places.apply(field);
    }

    /** Returns the field that names a signal, which is {@code binds} if no other does. */
    public String fieldHolding(String key) {
        return values.entrySet().stream()
                .filter(field ->
                        field.getKey().endsWith("bind") && field.getValue().equals(key))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse("binds");
    }

    public boolean has(String field) {
        return values.containsKey(field);
    }

    /** Also reads a key, a word of a fixed set, and an {@code output}, whose number is then spelled in digits. */
    public String text(String field, String fallback) {
        return get(field, fallback);
    }

    public boolean flag(String field, boolean fallback) {
        return get(field, fallback);
    }

    public double number(String field, double fallback) {
        return get(field, fallback);
    }

    /** Returns a whole number, kept within its bounds. */
    public int whole(String field, int fallback, int min, int max) {
        return has(field) ? (int) Math.clamp(number(field, fallback), min, max) : fallback;
    }

    /** Reads names, such as classes and anchors, or a list of texts. */
    public List<String> list(String field) {
        return get(field, List.of());
    }

    public Map<String, String> map(String field) {
        return get(field, Map.of());
    }

    public Map<String, List<String>> lists(String field) {
        return get(field, Map.of());
    }

    /** Reads {@code children}, a list of rules, or {@code root} as a list of one. A list's children are its rows. */
    public List<Fields> tables(String field) {
        return get(field, List.of());
    }

    /** Returns the actions by {@code left}, {@code middle}, {@code right}, {@code wheel_up} and {@code wheel_down}. */
    public Map<String, Action> clicks() {
        return get("on_click", Map.of());
    }

    public boolean answersWheel() {
        return clicks().containsKey("wheel_up") || clicks().containsKey("wheel_down");
    }

    /** Returns the actions of {@code on_key}, by the spelling of {@link KeyName}. */
    public Map<String, Action> keys() {
        return get("on_key", Map.of());
    }

    public Optional<Action> action(String field) {
        return Optional.ofNullable((Action) values.get(field));
    }

    /** Returns this and every widget below it, parents first. */
    public List<Fields> flattened() {
        List<Fields> all = new ArrayList<>(List.of(this));
        for (int i = 0; i < all.size(); i++) {
            all.addAll(all.get(i).tables("root"));
            all.addAll(all.get(i).tables("children"));
        }
        return all;
    }

    /** Returns the signals that this widget itself reads. */
    public List<String> boundKeys() {
        List<String> keys = new ArrayList<>(map("binds").values());
        for (String field :
                List.of("bind", "visible_bind", "class_bind", "classes_bind", "reveal_bind", "tooltip_bind")) {
            if (has(field)) {
                keys.add(text(field, ""));
            }
        }
        return keys;
    }

    Set<String> names() {
        return values.keySet();
    }

    /** Returns these fields with other values for some. */
    Fields with(Map<String, Object> changes) {
        if (values.entrySet().containsAll(changes.entrySet())) {
            return this;
        }
        Map<String, Object> changed = new HashMap<>(values);
        changed.putAll(changes);
        return new Fields(kind, changed, places);
    }

    @SuppressWarnings("unchecked") // The schema has fixed each field's type.
    private <T> T get(String field, T fallback) {
        return (T) values.getOrDefault(field, fallback);
    }
}
