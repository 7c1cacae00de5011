package dev.livery.bar.internal.script;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.StringTokenizer;

/**
 * Translates between JSON and the words in which {@code json.lua} reads and writes it: one to a line, each a mark and
 * perhaps a text with its line breaks escaped. The word {@code !} stands alone, and says why there are no others.
 */
final class JsonWords {
    private static final int MAX_DEPTH = 200;
    /** Scripts write their JSON with printf, and leave tabs and line breaks in its texts as they are. */
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS)
            .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
            .build();

    private JsonWords() {}

    static String fromJson(String json) {
        try (JsonParser parser = JSON.createParser(withoutMark(json))) {
            return read(parser);
        } catch (JsonProcessingException e) {
            JsonLocation at = e.getLocation();
            return "!" + (at == null ? "" : "line " + at.getLineNr() + ", column " + at.getColumnNr() + ": ")
                    // The rest tells a Java programmer how to set the library up.
                    + e.getOriginalMessage()
                            .replaceFirst("(?s)(?: \\(start marker| \\(for \\w+ start|: enable `| \\(not rec).*", "");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static String toJson(String words) {
        StringWriter json = new StringWriter();
        try (JsonGenerator out = JSON.createGenerator(json)) {
            for (StringTokenizer lines = new StringTokenizer(words, "\n"); lines.hasMoreTokens(); ) {
                String word = lines.nextToken();
                write(word.charAt(0), word.substring(1).replace("\\n", "\n").replace("\\b", "\\"), out);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return json.toString();
    }

    private static String withoutMark(String json) {
        return json.startsWith("\ufeff") ? json.substring(1) : json;
    }

    private static String read(JsonParser parser) throws IOException {
        StringBuilder words = new StringBuilder();
        int depth = 0;
        do {
            JsonToken token = parser.nextToken();
            if (token == null) {
                return "!the text is empty";
            }
            depth += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
            if (depth > MAX_DEPTH) {
                throw new JsonParseException(parser, "values are nested more than " + MAX_DEPTH + " deep");
            }
            words.append(word(token, parser.getText())).append('\n');
        } while (depth > 0);
        if (parser.nextToken() != null) {
            throw new JsonParseException(parser, "more follows the value");
        }
        return words.toString();
    }

    private static String word(JsonToken token, String text) {
        return switch (token) {
            case FIELD_NAME -> "k" + escaped(text);
            case VALUE_STRING -> "s" + escaped(text);
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> "d" + text;
            // A bracket, or the first letter of true, false or null.
            default -> text.substring(0, 1);
        };
    }

    private static String escaped(String text) {
        return text.replace("\\", "\\b").replace("\n", "\\n");
    }

    private static void write(char mark, String text, JsonGenerator out) throws IOException {
        switch (mark) {
            case '{' -> out.writeStartObject();
            case '}' -> out.writeEndObject();
            case '[' -> out.writeStartArray();
            case ']' -> out.writeEndArray();
            case 'k' -> out.writeFieldName(text);
            case 's' -> out.writeString(text);
            case 'i' -> out.writeNumber(Long.parseLong(text));
            case 'd' -> out.writeNumber(Double.parseDouble(text));
            case 't', 'f' -> out.writeBoolean(mark == 't');
            default -> out.writeNull();
        }
    }
}
