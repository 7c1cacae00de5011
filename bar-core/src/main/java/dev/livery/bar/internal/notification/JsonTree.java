package dev.livery.bar.internal.notification;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import dev.livery.base.Text;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** JSON as maps, lists, strings and literals, which loses nothing on its way back to a file. */
final class JsonTree {
    private static final JsonFactory FACTORY = new JsonFactory();

    /** A number, true, false or null, as it was written. */
    private record Literal(String text) {
        @Override
        public String toString() {
            return text;
        }
    }

    private JsonTree() {}

    static Map<String, Object> parse(String text) throws IOException {
        try (JsonParser parser = FACTORY.createParser(text)) {
            Object root = read(parser, parser.nextToken());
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
    static Map<String, Object> fields(Object value) throws IOException {
        if (!(value instanceof Map<?, ?> object)) {
            throw new IOException("an object is expected, not " + Text.excerpt(value.toString()));
        }
        Map<String, Object> fields = new LinkedHashMap<>();
        object.forEach((name, field) -> fields.put(name.toString(), field));
        return fields;
    }

    static byte[] bytes(Map<String, Object> root) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JsonGenerator out = FACTORY.createGenerator(bytes).useDefaultPrettyPrinter()) {
            write(out, root);
            out.writeRaw('\n');
        }
        return bytes.toByteArray();
    }

    private static Object read(JsonParser parser, @Nullable JsonToken token) throws IOException {
        if (token == null) {
            throw new IOException("it ends too soon");
        }
        if (token == JsonToken.START_OBJECT) {
            Map<String, Object> fields = new LinkedHashMap<>();
            while (parser.nextToken() == JsonToken.FIELD_NAME) {
                fields.put(parser.currentName(), read(parser, parser.nextToken()));
            }
            return fields;
        }
        if (token == JsonToken.START_ARRAY) {
            List<Object> items = new ArrayList<>();
            for (JsonToken item = parser.nextToken(); item != JsonToken.END_ARRAY; item = parser.nextToken()) {
                items.add(read(parser, item));
            }
            return items;
        }
        return token == JsonToken.VALUE_STRING ? parser.getText() : new Literal(parser.getText());
    }

    private static void write(JsonGenerator out, Object value) throws IOException {
        switch (value) {
            case String text -> out.writeString(text);
            case Map<?, ?> object -> {
                out.writeStartObject();
                for (Map.Entry<?, ?> field : object.entrySet()) {
                    out.writeFieldName(field.getKey().toString());
                    write(out, field.getValue());
                }
                out.writeEndObject();
            }
            case List<?> items -> {
                out.writeStartArray();
                for (Object item : items) {
                    write(out, item);
                }
                out.writeEndArray();
            }
            default -> out.writeRawValue(value.toString());
        }
    }
}
