package dev.livery.bar.internal.waybar;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.livery.bar.internal.config.ConfigException;
import dev.livery.base.Text;
import dev.livery.base.TextFile;
import dev.livery.base.TextFileException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads JSON as Waybar does: with comments, trailing commas, line breaks in strings and {@code \xNN}. */
final class Jsonc {
    private static final int MAX_MEGABYTES = 1;
    private static final int MAX_DEPTH = 50;
    private static final Pattern ESCAPE = Pattern.compile("\\\\[\\\\x]");
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(
                    JsonReadFeature.ALLOW_JAVA_COMMENTS,
                    JsonReadFeature.ALLOW_YAML_COMMENTS,
                    JsonReadFeature.ALLOW_TRAILING_COMMA,
                    JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS,
                    JsonReadFeature.ALLOW_LEADING_ZEROS_FOR_NUMBERS,
                    JsonReadFeature.ALLOW_TRAILING_DECIMAL_POINT_FOR_NUMBERS)
            .streamReadConstraints(
                    StreamReadConstraints.builder().maxNestingDepth(MAX_DEPTH).build())
            .build();

    private final JsonParser parser;
    private final String file;
    private final Omissions omissions;

    private Jsonc(JsonParser parser, String file, Omissions omissions) {
        this.parser = parser;
        this.file = file;
        this.omissions = omissions;
    }

    static Node read(Path file, Omissions omissions) {
        try {
            return parse(TextFile.read(file, MAX_MEGABYTES), file.toString(), omissions);
        } catch (TextFileException e) {
            throw new ConfigException(e.getMessage());
        }
    }

    static Node parse(String text, String file, Omissions omissions) {
        String usual = ESCAPE.matcher(text)
                .replaceAll(found -> Matcher.quoteReplacement(found.group().endsWith("x") ? "\\u00" : found.group()));
        try (JsonParser parser = FACTORY.createParser(usual)) {
            return new Jsonc(parser, file, omissions).document();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Node document() throws IOException {
        Node root;
        try {
            if (parser.nextToken() == null) {
                throw new ConfigException(file + ":1: the file is empty");
            }
            root = value(tokenLine());
        } catch (JsonProcessingException e) {
            throw new ConfigException(file + ":" + lineOf(e) + ": " + causeOf(e));
        }
        int more;
        try {
            more = parser.nextToken() == null ? 0 : tokenLine();
        } catch (JsonProcessingException e) {
            more = lineOf(e);
        }
        if (more > 0) {
            omissions.inFile(
                    new Node(null, file, more), "the text after the last bracket", "Waybar does not read it either");
        }
        return root;
    }

    private Node value(int line) throws IOException {
        Object value = switch (parser.currentToken()) {
            case START_OBJECT -> members();
            case START_ARRAY -> items();
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> Math.clamp(parser.getDoubleValue(), -1e15, 1e15);
            case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
            case VALUE_NULL -> null;
            default -> parser.getText();
        };
        return new Node(value, file, line);
    }

    private Map<String, Node> members() throws IOException {
        Map<String, Node> members = new LinkedHashMap<>();
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String key = parser.currentName();
            int line = tokenLine();
            parser.nextToken();
            Node later = value(line);
            Node earlier = members.put(key, later);
            if (earlier != null && !earlier.json().equals(later.json())) {
                omissions.inFile(earlier, Text.excerpt(key), "line " + line + " replaces it, as in Waybar");
            }
        }
        return members;
    }

    private List<Node> items() throws IOException {
        List<Node> items = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            items.add(value(tokenLine()));
        }
        return items;
    }

    private int tokenLine() {
        return parser.currentTokenLocation().getLineNr();
    }

    private int lineOf(JsonProcessingException fault) {
        return Objects.requireNonNullElse(fault.getLocation(), parser.currentLocation())
                .getLineNr();
    }

    /** Leaves out what Jackson says to programmers. */
    private static String causeOf(JsonProcessingException fault) {
        String cause = fault.getOriginalMessage()
                .replaceAll("\\[Source: .*?line: (\\d+).*?]", "line $1")
                .replaceAll(", from `.*?`|: enable `.*| \\(code \\d+( / 0x\\p{XDigit}+)?\\)", "");
        return cause.isEmpty() ? "this is not JSON" : Character.toLowerCase(cause.charAt(0)) + cause.substring(1);
    }
}
