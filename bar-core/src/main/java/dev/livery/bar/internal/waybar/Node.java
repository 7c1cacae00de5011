package dev.livery.bar.internal.waybar;

import dev.livery.base.Text;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A JSON value and where it stands. An object's member has the line of its key.
 *
 * @param value a {@code String}, {@code Double}, {@code Boolean}, {@code List} or {@code Map} of nodes, or null
 */
record Node(@Nullable Object value, String file, int line) {

    String place() {
        return file + ":" + line;
    }

    boolean isObject() {
        return value instanceof Map;
    }

    boolean isArray() {
        return value instanceof List;
    }

    /** Is empty for anything but an object. */
    @SuppressWarnings("unchecked")
    Map<String, Node> members() {
        return value instanceof Map<?, ?> members ? (Map<String, Node>) members : Map.of();
    }

    /** Anything but an array is a list of itself. */
    @SuppressWarnings("unchecked")
    List<Node> items() {
        return value instanceof List<?> items ? (List<Node>) items : List.of(this);
    }

    Node with(@Nullable Object other) {
        return new Node(other, file, line);
    }

    /** Returns the value as one line of JSON. */
    String json() {
        return switch (value) {
            case null -> "null";
            case String text -> Text.quote(text);
            case Double number -> Lua.number(number);
            case List<?> _ -> items().stream().map(Node::json).collect(Collectors.joining(", ", "[", "]"));
            case Map<?, ?> _ ->
                members().entrySet().stream()
                        .map(member -> Text.quote(member.getKey()) + ": "
                                + member.getValue().json())
                        .collect(Collectors.joining(", ", "{", "}"));
            default -> String.valueOf(value);
        };
    }
}
