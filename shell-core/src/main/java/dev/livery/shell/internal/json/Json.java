package dev.livery.shell.internal.json;

import com.fasterxml.jackson.core.ErrorReportConfiguration;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteConstraints;
import com.fasterxml.jackson.core.io.ContentReference;
import com.fasterxml.jackson.core.io.IOContext;
import com.fasterxml.jackson.core.json.ByteSourceJsonBootstrapper;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.core.util.BufferRecycler;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.jr.ob.JSON;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Map;

/** Turns versioned JSON into {@link Fields}, and maps, lists and scalars into JSON. Jackson jr builds and writes the tree. */
public final class Json {
    private static final int MAX_DEPTH = 100;
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(
                    JsonReadFeature.ALLOW_JAVA_COMMENTS,
                    JsonReadFeature.ALLOW_YAML_COMMENTS,
                    JsonReadFeature.ALLOW_TRAILING_COMMA)
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
            .streamReadConstraints(
                    StreamReadConstraints.builder().maxNestingDepth(MAX_DEPTH).build())
            .build();
    // An unknown field keeps its digits and its nulls. A deferred map fills itself when read, so threads cannot share
    // it.
    private static final JSON TREES = JSON.builder(FACTORY)
            .enable(JSON.Feature.USE_BIG_DECIMAL_FOR_FLOATS, JSON.Feature.WRITE_NULL_PROPERTIES)
            .disable(JSON.Feature.USE_DEFERRED_MAPS)
            .build();

    private Json() {}

    /** Reads an object whose {@code version} is 1 to {@code newest}. A higher one is reported before any later fault. */
    public static Fields read(String text, int newest) {
        Source source = sourceOf(text);
        try {
            Fields top = parse(source);
            if (top.number("version") != newest) {
                throw top.wrong("version", "must be " + newest);
            }
            return top;
        } catch (IllegalArgumentException fault) {
            source.members().forEach((key, member) -> {
                if (key.equalsIgnoreCase("version")
                        && member.isNumber()
                        && Double.parseDouble(member.text()) > newest) {
                    throw new NewerVersionException(member.text());
                }
            });
            throw fault;
        }
    }

    /** Reads an object that has no format version. */
    public static Fields read(String text) {
        return parse(sourceOf(text));
    }

    /** Decodes a file's bytes, and throws IllegalArgumentException where Jackson's own reader would replace some. */
    public static String decode(byte[] content) {
        Charset charset = charsetOf(content);
        try {
            return charset.newDecoder().decode(ByteBuffer.wrap(content)).toString();
        } catch (CharacterCodingException e) {
            throw new IllegalArgumentException("it is not " + charset + " text", e);
        }
    }

    /** Returns the encoding that Jackson detects, or throws IllegalArgumentException. */
    public static Charset charsetOf(byte[] content) {
        try (IOContext context = new IOContext(
                StreamReadConstraints.defaults(),
                StreamWriteConstraints.defaults(),
                ErrorReportConfiguration.defaults(),
                new BufferRecycler(),
                ContentReference.unknown(),
                false)) {
            return Charset.forName(new ByteSourceJsonBootstrapper(context, content, 0, content.length)
                    .detectEncoding()
                    .getJavaName());
        } catch (IOException e) {
            throw new IllegalArgumentException("it is not UTF-8 text", e);
        }
    }

    /** Indented, and ending in a line break. */
    public static String write(Map<String, ?> top) {
        return new String(bytes(top), StandardCharsets.UTF_8);
    }

    /** The same as UTF-8. */
    public static byte[] bytes(Map<String, ?> top) {
        // Writing bytes escapes surrogates, so half a pair in a title survives being encoded.
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JsonGenerator out = FACTORY.createGenerator(bytes)) {
            Separators separators = Separators.createDefaultInstance()
                    .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                    .withArrayEmptySeparator("");
            out.setPrettyPrinter(
                    new DefaultPrettyPrinter(separators).withObjectIndenter(new DefaultIndenter("  ", "\n")));
            TREES.write(top, out);
            out.writeRaw('\n');
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** Jackson skips a byte order mark in bytes only. */
    private static Source sourceOf(String text) {
        return new Source(FACTORY, text.getBytes(StandardCharsets.UTF_8));
    }

    private static Fields parse(Source source) {
        try (JsonParser parser = source.open()) {
            try {
                JsonToken first = parser.nextToken();
                if (first != JsonToken.START_OBJECT) {
                    throw fault(parser, first == null ? "it is empty" : "it must hold a JSON object");
                }
                Fields top = new Fields(TREES.mapFrom(parser), source);
                if (parser.nextToken() != null) {
                    throw fault(parser, "there is text after the end");
                }
                return top;
            } catch (JsonProcessingException e) {
                throw fault(parser, reword(e.getOriginalMessage()));
            }
        } catch (IOException e) {
            throw new IllegalArgumentException("line 1: it must hold a JSON object", e);
        }
    }

    /** Jackson's messages are meant for its own callers. */
    private static String reword(String message) {
        return message.replaceFirst("(?s)^Duplicate field '(.*)'$", "\"$1\" is given twice")
                .replaceFirst("^Document nesting depth.*", "it nests more than " + MAX_DEPTH + " deep")
                .replaceFirst("(?s)(\\s*\\((start marker|for \\w+ starting) at |: enable `|, from `).*", "");
    }

    private static IllegalArgumentException fault(JsonParser parser, String cause) {
        return new IllegalArgumentException("line " + parser.currentLocation().getLineNr() + ": " + cause);
    }
}
