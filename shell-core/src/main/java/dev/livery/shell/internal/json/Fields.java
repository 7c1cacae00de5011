package dev.livery.shell.internal.json;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A JSON object being read. Asking for a key, in any letter case, uses it up; {@link #rest} is what nobody asked for. */
public final class Fields {
    private final Map<?, ?> values;
    private final Source source;
    private final Set<String> used = new HashSet<>();

    Fields(Map<?, ?> values, Source source) {
        this.values = values;
        this.source = source;
    }

    /** False for a key that is absent or null. */
    public boolean has(String key) {
        String written = find(key);
        return written != null && values.get(written) != null;
    }

    public String text(String key) {
        return as(String.class, values.get(require(key)), key, "text");
    }

    public String text(String key, String usual) {
        return has(key) ? text(key) : usual;
    }

    public boolean flag(String key, boolean usual) {
        return has(key) ? as(Boolean.class, values.get(require(key)), key, "true or false") : usual;
    }

    public double number(String key) {
        return finite(as(Number.class, values.get(require(key)), key, "a number"), key);
    }

    public Fields object(String key) {
        String written = require(key);
        return new Fields(as(Map.class, values.get(written), key, "an object"), source.child(written));
    }

    public List<Fields> objects(String key) {
        Source list = source.child(require(key));
        List<Fields> objects = new ArrayList<>();
        for (Map<?, ?> object : listOf(Map.class, key, "a list of objects")) {
            objects.add(new Fields(object, list.child(objects.size())));
        }
        return objects;
    }

    public List<String> texts(String key) {
        return listOf(String.class, key, "a list of texts");
    }

    public List<Double> numbers(String key) {
        return listOf(Number.class, key, "a list of numbers").stream()
                .map(number -> finite(number, key))
                .toList();
    }

    /** Every field as text. A number, true or false is taken as it is spelled. */
    public Map<String, String> scalars() {
        Map<String, String> texts = new LinkedHashMap<>();
        source.members().forEach((key, member) -> {
            Object value = values.get(key);
            if (value instanceof Map || value instanceof List) {
                throw fault(key, key, "must be text");
            }
            if (value != null) {
                texts.put(key, member.text());
            }
        });
        return texts;
    }

    /** The fields not asked for so far, as {@link Json#write} takes them. A value may be null. */
    public Map<String, ?> rest() {
        if (used.size() == values.size()) {
            return Map.of();
        }
        Map<String, @Nullable Object> rest = new LinkedHashMap<>();
        for (Object key : values.keySet()) {
            if (!used.contains(key.toString())) {
                rest.put(key.toString(), values.get(key));
            }
        }
        return rest;
    }

    /** An error that names a key and its line. */
    public IllegalArgumentException wrong(String key, String cause) {
        return fault(find(key), key, cause);
    }

    /** Returns a key as the file has it. */
    private @Nullable String find(String key) {
        String found = null;
        for (Object each : values.keySet()) {
            if (each instanceof String written && written.equalsIgnoreCase(key)) {
                if (found != null) {
                    throw fault(written, key, "is given twice");
                }
                found = written;
                used.add(written);
            }
        }
        return found;
    }

    private String require(String key) {
        String written = find(key);
        if (written == null) {
            throw wrong(key, "is missing");
        }
        return written;
    }

    private <T> T as(Class<T> type, @Nullable Object value, String key, String kind) {
        if (value == null || !type.isInstance(value)) {
            throw wrong(key, "must be " + kind);
        }
        return type.cast(value);
    }

    private <T> List<T> listOf(Class<T> type, String key, String kind) {
        List<T> items = new ArrayList<>();
        for (Object item : as(List.class, values.get(require(key)), key, kind)) {
            items.add(as(type, item, key, kind));
        }
        return items;
    }

    private double finite(Number number, String key) {
        if (!Double.isFinite(number.doubleValue())) {
            throw wrong(key, "must be a number");
        }
        return number.doubleValue();
    }

    private IllegalArgumentException fault(@Nullable String written, String key, String cause) {
        Source.Member member = written == null ? null : source.members().get(written);
        int line = member == null ? source.line() : member.line();
        return new IllegalArgumentException("line " + line + ": \"" + key + "\" " + cause);
    }
}
