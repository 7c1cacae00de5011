package dev.livery.bar.internal.bus;

import dev.livery.dbus.Message;
import dev.livery.dbus.Variant;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A dictionary from another program, in which a value of the wrong type reads as missing. */
public record Dictionary(Map<?, ?> entries) {
    public static final Dictionary EMPTY = new Dictionary(Map.of());

    private static final int MAX_LINE_LENGTH = 1000;
    private static final Pattern SPACE = Pattern.compile("[\\s\\p{Cc}\\u2028\\u2029]+");

    /** Returns an argument of a message, or an empty dictionary if it is none. */
    public static Dictionary of(Message message, int index) {
        return index < message.body().size() ? of(message.body().get(index)) : EMPTY;
    }

    private static Dictionary of(@Nullable Object value) {
        return value instanceof Map<?, ?> map ? new Dictionary(map) : EMPTY;
    }

    public boolean isEmpty() {
        return entries.isEmpty();
    }

    public Dictionary dictionary(String key) {
        return of(get(key));
    }

    public List<Dictionary> dictionaries(String key) {
        return get(key) instanceof List<?> list
                ? list.stream().map(item -> of(item)).toList()
                : List.of();
    }

    public boolean flag(String key) {
        return get(key) instanceof Boolean flag && flag;
    }

    public OptionalDouble number(String key) {
        return get(key) instanceof Number number && Double.isFinite(number.doubleValue())
                ? OptionalDouble.of(number.doubleValue())
                : OptionalDouble.empty();
    }

    public String text(String key) {
        return get(key) instanceof String text ? text : "";
    }

    /** Returns a text, or a list of them joined with commas, as one line of bounded length. */
    public String line(String key) {
        List<?> parts = get(key) instanceof List<?> list ? list : List.of(text(key));
        StringBuilder line = new StringBuilder();
        for (Object part : parts) {
            if (line.length() < MAX_LINE_LENGTH && Variant.unwrap(part) instanceof String text) {
                String words = SPACE.matcher(cut(text)).replaceAll(" ").strip();
                line.append(line.isEmpty() || words.isEmpty() ? "" : ", ").append(words);
            }
        }
        return cut(line.toString());
    }

    private static String cut(String text) {
        if (text.length() <= MAX_LINE_LENGTH) {
            return text;
        }
        return text.substring(0, MAX_LINE_LENGTH - (Character.isLowSurrogate(text.charAt(MAX_LINE_LENGTH)) ? 1 : 0));
    }

    private @Nullable Object get(String key) {
        Object value = entries.get(key);
        return value == null ? null : Variant.unwrap(value);
    }
}
