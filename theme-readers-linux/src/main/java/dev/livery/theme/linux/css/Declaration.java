package dev.livery.theme.linux.css;

import org.jspecify.annotations.Nullable;

/**
 * A property of a rule, or a colour's definition, whose name then starts with {@code @}.
 *
 * @param previous the definition that this one replaced, and that holds if this one cannot be parsed
 */
record Declaration(
        String name,
        String value,
        Sheet sheet,
        int line,
        @Nullable Declaration previous) {
    String origin() {
        return sheet.place(line) + ": " + name;
    }
}
