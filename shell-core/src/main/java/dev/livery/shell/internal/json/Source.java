package dev.livery.shell.internal.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Where an object stands in a file. A tree keeps no lines and no spelling, so the file is parsed again for those. */
final class Source {
    private final JsonFactory factory;
    private final byte[] content;
    /** Keys and indexes, from the top. */
    private final List<Object> path;

    /** A key's line, and the first token of its value as it is spelled. */
    record Member(int line, String text, boolean isNumber) {}

    Source(JsonFactory factory, byte[] content) {
        this(factory, content, List.of());
    }

    private Source(JsonFactory factory, byte[] content, List<Object> path) {
        this.factory = factory;
        this.content = content;
        this.path = path;
    }

    Source child(Object keyOrIndex) {
        List<Object> longer = new ArrayList<>(path);
        longer.add(keyOrIndex);
        return new Source(factory, content, longer);
    }

    JsonParser open() throws IOException {
        return factory.createParser(content);
    }

    /** Returns the line of the opening brace, in a file that has been parsed. */
    int line() {
        try (JsonParser parser = open()) {
            descend(parser);
            return parser.currentTokenLocation().getLineNr();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns the members by key, as far as the first fault of syntax. */
    Map<String, Member> members() {
        Map<String, Member> members = new LinkedHashMap<>();
        try (JsonParser parser = open()) {
            descend(parser);
            for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
                int line = parser.currentTokenLocation().getLineNr();
                boolean number = parser.nextToken().isNumeric();
                members.put(key, new Member(line, parser.getText(), number));
                parser.skipChildren();
            }
        } catch (IOException e) {
            // The caller has met this fault already.
        }
        return members;
    }

    private void descend(JsonParser parser) throws IOException {
        parser.nextToken();
        for (Object step : path) {
            while (parser.nextValue() != null && !isAt(parser, step)) {
                parser.skipChildren();
            }
        }
    }

    private static boolean isAt(JsonParser parser, Object step) {
        JsonToken token = parser.currentToken();
        JsonStreamContext holder =
                token.isStructStart() ? parser.getParsingContext().getParent() : parser.getParsingContext();
        return step.equals(holder.inArray() ? (Object) holder.getCurrentIndex() : holder.getCurrentName());
    }
}
