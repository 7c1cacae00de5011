package dev.livery.bar.internal.tray;

import dev.livery.bar.internal.format.Markup;
import dev.livery.dbus.Variant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What another program has sent as {@code a{sv}}. A value of the wrong type counts as absent. */
record Properties(Map<?, ?> values) {
    private static final int MAX_TEXT_LENGTH = 1000;

    static Properties of(@Nullable Object sent) {
        return new Properties(sent instanceof Map<?, ?> map ? map : Map.of());
    }

    /** Returns a member of a struct or of a message's body. */
    static @Nullable Object at(List<?> members, int index) {
        return index < members.size() ? Variant.unwrap(members.get(index)) : null;
    }

    static List<?> asList(@Nullable Object sent) {
        return sent instanceof List<?> list ? list : List.of();
    }

    static String asText(@Nullable Object sent) {
        if (!(sent instanceof String text)) {
            return "";
        }
        return Markup.plain(
                text.length() > MAX_TEXT_LENGTH
                        ? text.substring(0, text.offsetByCodePoints(MAX_TEXT_LENGTH, -1)) + "\u2026"
                        : text);
    }

    @Nullable
    Object get(String name) {
        Object value = values.get(name);
        return value == null ? null : Variant.unwrap(value);
    }

    String text(String name) {
        return asText(get(name));
    }

    boolean flag(String name, boolean usual) {
        return get(name) instanceof Boolean flag ? flag : usual;
    }
}
