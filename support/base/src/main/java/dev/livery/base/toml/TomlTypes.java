package dev.livery.base.toml;

import dev.livery.base.Text;
import org.tomlj.TomlArray;
import org.tomlj.TomlTable;

/** Checks the type of a TOML value. */
public final class TomlTypes {
    private TomlTypes() {}

    /** Returns the value, or throws IllegalArgumentException that says what was found in its place. */
    public static <T> T expect(Class<T> type, String description, Object value) {
        if (type.isInstance(value)) {
            return type.cast(value);
        }
        String found = value instanceof String text
                ? Text.excerpt(text)
                : value instanceof TomlTable ? "a table" : value instanceof TomlArray ? "an array" : value.toString();
        throw new IllegalArgumentException("expected " + description + ", found " + found);
    }
}
