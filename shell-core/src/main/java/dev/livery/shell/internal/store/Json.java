package dev.livery.shell.internal.store;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Turns versioned JSON into {@link Fields}, and maps, lists and scalars into JSON. */
public final class Json {
    private static final int MAX_DEPTH = 100;
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(
                    JsonReadFeature.ALLOW_JAVA_COMMENTS,
                    JsonReadFeature.ALLOW_YAML_COMMENTS,
                    JsonReadFeature.ALLOW_TRAILING_COMMA)
            .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
            .build();

    /** A number or null as it was spelled, so that an unknown field loses no digit. */
    record Literal(String text) {
        static final Literal NULL = new Literal("null");
    }

    private Json() {}

    /** Reads an object whose {@code version} is 1 to {@code newest}. A higher one is reported before any later fault. */
    public static Fields read(String text, int newest) {
        Fields top = parse(text, newest);
        if (top.number("version") != newest) {
            throw top.wrong("version", "must be " + newest);
        }
        return top;
    }

    /** Reads an object that has no format version. */
    public static Fields read(String text) {
        return parse(text, Integer.MAX_VALUE);
    }

    /** Decodes UTF-8, or UTF-16 after its byte order mark. Throws IllegalArgumentException for anything else. */
    public static String decode(byte[] content) {
        Charset charset = charsetOf(content);
        try {
            return charset.newDecoder().decode(ByteBuffer.wrap(content)).toString();
        } catch (CharacterCodingException e) {
            throw new IllegalArgumentException("it is not " + charset + " text", e);
        }
    }

    static Charset charsetOf(byte[] content) {
        int mark = content.length < 2 ? 0 : ByteBuffer.wrap(content).getChar();
        return mark == 0xFEFF || mark == 0xFFFE ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8;
    }

    private static Fields parse(String text, int newest) {
        try (JsonParser parser = FACTORY.createParser(text.startsWith("\uFEFF") ? text.substring(1) : text)) {
            try {
                JsonToken first = parser.nextToken();
                if (first != JsonToken.START_OBJECT) {
                    throw fault(parser, first == null ? "it is empty" : "it must hold a JSON object");
                }
                Fields top = object(parser, 0, newest);
                if (parser.nextToken() != null) {
                    throw fault(parser, "there is text after the end");
                }
                return top;
            } catch (JsonProcessingException e) {
                throw fault(parser, withoutAdvice(e.getOriginalMessage()));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Fields object(JsonParser parser, int depth, int newest) throws IOException {
        Fields fields = new Fields(line(parser));
        for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
            int line = line(parser);
            boolean number = parser.nextToken().isNumeric();
            if (depth == 0 && number && key.equalsIgnoreCase("version") && parser.getDoubleValue() > newest) {
                throw new NewerVersionException(parser.getText());
            }
            fields.add(key, value(parser, depth + 1, newest), line);
        }
        return fields;
    }

    private static Object value(JsonParser parser, int depth, int newest) throws IOException {
        if (depth > MAX_DEPTH) {
            throw fault(parser, "it nests more than " + MAX_DEPTH + " deep");
        }
        JsonToken token = parser.currentToken();
        if (token == JsonToken.START_OBJECT) {
            return object(parser, depth, newest);
        }
        if (token == JsonToken.START_ARRAY) {
            List<Object> items = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                items.add(value(parser, depth + 1, newest));
            }
            return items;
        }
        if (token.isBoolean()) {
            return token == JsonToken.VALUE_TRUE;
        }
        if (token == JsonToken.VALUE_NULL) {
            return Literal.NULL;
        }
        return token.isNumeric() ? new Literal(parser.getText()) : parser.getText();
    }

    /** Jackson's messages end in remarks meant for its own callers. */
    private static String withoutAdvice(String message) {
        return message.replaceFirst("(?s)(\\s*\\((start marker|for \\w+ starting) at |: enable `|, from `).*", "");
    }

    private static int line(JsonParser parser) {
        return parser.currentTokenLocation().getLineNr();
    }

    private static IllegalArgumentException fault(JsonParser parser, String cause) {
        return new IllegalArgumentException("line " + parser.currentLocation().getLineNr() + ": " + cause);
    }

    /** Indented, and ending in a line break. */
    public static String write(Map<String, Object> top) {
        return new String(bytes(top), StandardCharsets.UTF_8);
    }

    /** The same as UTF-8. */
    public static byte[] bytes(Map<String, Object> top) {
        // Writing bytes escapes surrogates, so half a pair in a title survives being encoded.
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JsonGenerator out = FACTORY.createGenerator(bytes)) {
            Separators separators = Separators.createDefaultInstance()
                    .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                    .withArrayEmptySeparator("");
            out.setPrettyPrinter(
                    new DefaultPrettyPrinter(separators).withObjectIndenter(new DefaultIndenter("  ", "\n")));
            write(top, out);
            out.writeRaw('\n');
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static void write(Object value, JsonGenerator out) throws IOException {
        switch (value) {
            case Map<?, ?> map -> {
                out.writeStartObject();
                for (Map.Entry<?, ?> field : map.entrySet()) {
                    out.writeFieldName((String) field.getKey());
                    write(field.getValue(), out);
                }
                out.writeEndObject();
            }
            case List<?> list -> {
                out.writeStartArray();
                for (Object item : list) {
                    write(item, out);
                }
                out.writeEndArray();
            }
            case String text -> out.writeString(text);
            case Literal literal -> out.writeRawValue(literal.text());
            default -> out.writeRawValue(value.toString());
        }
    }
}
