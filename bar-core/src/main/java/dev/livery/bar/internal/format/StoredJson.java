package dev.livery.bar.internal.format;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.jr.ob.JSON;
import dev.livery.base.Text;
import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Jackson, set up so that an unknown field keeps its nulls and all its digits on the way back to the file. */
public final class StoredJson {
    private static final JSON LOSSLESS = JSON.builder()
            .enable(
                    JSON.Feature.USE_BIG_DECIMAL_FOR_FLOATS,
                    JSON.Feature.WRITE_NULL_PROPERTIES,
                    JSON.Feature.PRETTY_PRINT_OUTPUT)
            .disable(JSON.Feature.FAIL_ON_DUPLICATE_MAP_KEYS, JSON.Feature.USE_DEFERRED_MAPS)
            .build();

    private StoredJson() {}

    public static Map<String, @Nullable Object> parse(String text) throws IOException {
        try (JsonParser parser = LOSSLESS.createParser(text)) {
            Object root = LOSSLESS.anyFrom(parser);
            if (parser.nextToken() != null) {
                throw new IOException("there is text after its end");
            }
            return fields(root);
        } catch (JsonProcessingException e) {
            throw new IOException(
                    (e.getLocation() == null ? "" : "line " + e.getLocation().getLineNr() + ": ")
                            + e.getOriginalMessage(),
                    e);
        }
    }

    /** Returns a copy of an object's fields. */
    public static Map<String, @Nullable Object> fields(@Nullable Object value) throws IOException {
        if (!(value instanceof Map<?, ?> object)) {
            throw new IOException("an object is expected, not " + Text.excerpt(String.valueOf(value)));
        }
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        object.forEach((name, field) -> fields.put(name.toString(), field));
        return fields;
    }

    public static byte[] bytes(Map<String, @Nullable Object> root) throws IOException {
        byte[] json = LOSSLESS.asBytes(root);
        byte[] line = Arrays.copyOf(json, json.length + 1);
        line[json.length] = '\n';
        return line;
    }
}
