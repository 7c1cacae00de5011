package dev.livery.shell.internal.store;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A JSON object being read. Asking for a key, in any letter case, uses it up; {@link #rest} is what nobody asked for. */
public final class Fields {
    private record Field(Object value, int line) {}

    private final Map<String, Field> fields = new LinkedHashMap<>();
    private final Set<String> used = new HashSet<>();
    private final int line;

    Fields(int line) {
        this.line = line;
    }

    void add(String key, Object value, int keyLine) {
        if (fields.put(key, new Field(value, keyLine)) != null) {
            throw fault(keyLine, key, "is given twice");
        }
    }

    private @Nullable Field find(String key) {
        Field found = null;
        for (Map.Entry<String, Field> field : fields.entrySet()) {
            if (field.getKey().equalsIgnoreCase(key)) {
                if (found != null) {
                    throw fault(field.getValue().line(), key, "is given twice");
                }
                found = field.getValue();
                used.add(field.getKey());
            }
        }
        return found;
    }

    /** False for a key that is absent or null. */
    public boolean has(String key) {
        Field field = find(key);
        return field != null && !field.value().equals(Json.Literal.NULL);
    }

    private Object value(String key) {
        Field field = find(key);
        if (field == null) {
            throw wrong(key, "is missing");
        }
        return field.value();
    }

    private <T> T as(Class<T> type, Object value, String key, String kind) {
        if (!type.isInstance(value)) {
            throw wrong(key, "must be " + kind);
        }
        return type.cast(value);
    }

    private <T> List<T> listOf(Class<T> type, String key, String kind) {
        List<T> items = new ArrayList<>();
        for (Object item : as(List.class, value(key), key, kind)) {
            items.add(as(type, item, key, kind));
        }
        return items;
    }

    public String text(String key) {
        return as(String.class, value(key), key, "text");
    }

    public String text(String key, String usual) {
        return has(key) ? text(key) : usual;
    }

    public boolean flag(String key, boolean usual) {
        return has(key) ? as(Boolean.class, value(key), key, "true or false") : usual;
    }

    public double number(String key) {
        return finite(as(Json.Literal.class, value(key), key, "a number"), key);
    }

    private double finite(Json.Literal literal, String key) {
        double number = literal.equals(Json.Literal.NULL) ? Double.NaN : Double.parseDouble(literal.text());
        if (!Double.isFinite(number)) {
            throw wrong(key, "must be a number");
        }
        return number;
    }

    public Fields object(String key) {
        return as(Fields.class, value(key), key, "an object");
    }

    public List<Fields> objects(String key) {
        return listOf(Fields.class, key, "a list of objects");
    }

    public List<String> texts(String key) {
        return listOf(String.class, key, "a list of texts");
    }

    public List<Double> numbers(String key) {
        return listOf(Json.Literal.class, key, "a list of numbers").stream()
                .map(literal -> finite(literal, key))
                .toList();
    }

    /** Every field as text. A number, true or false is taken as it is spelled. */
    public Map<String, String> scalars() {
        Map<String, String> texts = new LinkedHashMap<>();
        fields.forEach((key, field) -> {
            if (field.value() instanceof Fields || field.value() instanceof List) {
                throw fault(field.line(), key, "must be text");
            }
            if (!field.value().equals(Json.Literal.NULL)) {
                texts.put(
                        key,
                        field.value() instanceof Json.Literal number
                                ? number.text()
                                : field.value().toString());
            }
        });
        return texts;
    }

    /** The fields not asked for so far, as {@link Json#write} takes them. */
    public Map<String, Object> rest() {
        if (used.size() == fields.size()) {
            return Map.of();
        }
        Map<String, Object> rest = new LinkedHashMap<>();
        fields.forEach((key, field) -> {
            if (!used.contains(key)) {
                rest.put(key, plain(field.value()));
            }
        });
        return rest;
    }

    private static Object plain(Object value) {
        if (value instanceof List<?> list) {
            return list.stream().map(Fields::plain).toList();
        }
        return value instanceof Fields object ? object.rest() : value;
    }

    /** An error that names a key and its line. */
    public IllegalArgumentException wrong(String key, String cause) {
        Field field = find(key);
        return fault(field == null ? line : field.line(), key, cause);
    }

    private static IllegalArgumentException fault(int line, String key, String cause) {
        return new IllegalArgumentException("line " + line + ": \"" + key + "\" " + cause);
    }
}
