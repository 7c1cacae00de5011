package dev.livery.bar.internal.compositor.client;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.livery.bar.internal.format.Numbers;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A JSON value in which whatever is missing, or of another type, reads as empty. Compositors add and drop fields. */
final class Json {
    static final Json ABSENT = new Json("");
    /** Some compositors copy a title's bytes into their JSON unescaped. */
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS)
            .enable(JsonReadFeature.ALLOW_BACKSLASH_ESCAPING_ANY_CHARACTER)
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .build();

    /** A map, a list, or a scalar as it was written. */
    private final Object value;

    private Json(Object value) {
        this.value = value;
    }

    /** Takes decoded text, so that a broken encoding costs a character and not the message. */
    static Json parse(String text) throws IOException {
        try (JsonParser parser = FACTORY.createParser(text)) {
            return read(parser, parser.nextToken());
        } catch (JsonProcessingException e) {
            throw new IOException("it sent broken JSON: " + e.getOriginalMessage(), e);
        }
    }

    Json get(String field) {
        return value instanceof Map<?, ?> fields && fields.get(field) instanceof Json found ? found : ABSENT;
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
        return value instanceof List<?> items
                ? items.stream().map(Json.class::cast).toList()
                : List.of();
    }

    String text() {
        return value instanceof String text ? text : "";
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

    private static Json read(JsonParser parser, @Nullable JsonToken token) throws IOException {
        if (token == JsonToken.START_OBJECT) {
            Map<String, Json> fields = new LinkedHashMap<>();
            while (parser.nextToken() == JsonToken.FIELD_NAME) {
                fields.put(parser.currentName(), read(parser, parser.nextToken()));
            }
            return new Json(fields);
        }
        if (token == JsonToken.START_ARRAY) {
            List<Json> items = new ArrayList<>();
            for (JsonToken item = parser.nextToken(); item != JsonToken.END_ARRAY; item = parser.nextToken()) {
                items.add(read(parser, item));
            }
            return new Json(items);
        }
        return token == null || token == JsonToken.VALUE_NULL ? ABSENT : new Json(parser.getText());
    }
}
