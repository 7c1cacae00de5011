package dev.livery.bar.internal.config;

import dev.livery.bar.internal.format.Numbers;
import dev.livery.base.Text;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Turns Lua's values into a field's, as leniently as lush does. Null means that the value does not fit. */
final class Scalars {
    private Scalars() {}

    static @Nullable String text(@Nullable Object value) {
        return switch (value) {
            case String text -> text;
            case Double number when Double.isFinite(number) -> Numbers.trimmed(number, 10);
            case null, default -> null;
        };
    }

    static @Nullable Double number(Object value) {
        double number =
                value instanceof Double given ? given : value instanceof String text ? Numbers.parse(text) : Double.NaN;
        return Double.isNaN(number) ? null : number;
    }

    /** Returns the one of the words that the value is, whatever its case and the spaces round it. */
    static @Nullable String word(Object value, List<String> words) {
        String written = value instanceof String text
                ? text.strip().toLowerCase(Locale.ROOT).replace('_', '-')
                : "";
        return words.stream()
                .filter(word -> word.replace('_', '-').equals(written))
                .findFirst()
                .orElse(null);
    }

    /** Names a value for a message. */
    static String describe(Object value) {
        return switch (value) {
            case String text -> Text.excerpt(text);
            case Double number -> Objects.requireNonNullElse(text(number), "an endless number");
            case LuaTable _ -> "a table";
            case Action _ -> "a function";
            case LuaTable.Other other -> "a " + other.type();
            default -> value.toString();
        };
    }
}
