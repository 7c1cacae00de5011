package dev.livery.bar.internal.compositor.client;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.jr.ob.JSON;
import dev.livery.bar.internal.format.Numbers;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads Jackson's maps and lists so that whatever is missing, or of another type, is empty. Compositors add and drop
 * fields.
 */
final class Json {
    static final Json ABSENT = new Json(null);
    /** Some compositors copy a title's bytes into their JSON unescaped. */
    private static final JSON LENIENT = JSON.builder(JsonFactory.builder()
                    .enable(JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS)
                    .enable(JsonReadFeature.ALLOW_BACKSLASH_ESCAPING_ANY_CHARACTER)
                    .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
                    .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
                    .build())
            .disable(JSON.Feature.FAIL_ON_DUPLICATE_MAP_KEYS, JSON.Feature.USE_DEFERRED_MAPS)
            .build();

    private final @Nullable Object value;

    private Json(@Nullable Object value) {
        this.value = value;
    }

    /** Takes decoded text, so that a broken encoding costs a character and not the message. */
    static Json parse(String text) throws IOException {
        try {
            return text.isBlank() ? ABSENT : new Json(LENIENT.anyFrom(text));
        } catch (JsonProcessingException e) {
            throw new IOException("it sent broken JSON: " + e.getOriginalMessage(), e);
        }
    }

    Json get(String field) {
        return value instanceof Map<?, ?> fields ? new Json(fields.get(field)) : ABSENT;
    }

    boolean has(String field) {
        return value instanceof Map<?, ?> fields && fields.containsKey(field);
    }

    /** Returns the name of an object's first field, which is how niri tags its events. */
    String tag() {
        return value instanceof Map<?, ?> fields && !fields.isEmpty()
                ? (String) fields.keySet().iterator().next()
                : "";
    }

    List<Json> items() {
        return value instanceof List<?> items ? items.stream().map(Json::new).toList() : List.of();
    }

    String text() {
        return value == null || value instanceof Map || value instanceof List ? "" : value.toString();
    }

    String text(String field) {
        return get(field).text();
    }

    boolean flag(String field) {
        return text(field).equals("true");
    }

    int number(String field) {
        double number = Numbers.parse(text(field));
        return Double.isNaN(number) ? 0 : (int) number;
    }
}
