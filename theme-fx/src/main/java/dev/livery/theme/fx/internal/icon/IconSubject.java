package dev.livery.theme.fx.internal.icon;

import dev.livery.icons.CustomRole;
import dev.livery.icons.FileType;
import dev.livery.theme.spi.IconRole;
import java.util.Locale;

/** What an icon node shows, whatever the theme. */
public sealed interface IconSubject {

    record Role(IconRole role) implements IconSubject {}

    record Custom(CustomRole role) implements IconSubject {}

    record OfFile(FileType type) implements IconSubject {}

    record Named(String name) implements IconSubject {}

    record Loading() implements IconSubject {}

    /** Returns what a screen reader says unless the application knows better. */
    default String spokenName() {
        if (this instanceof Role stock) {
            return words(stock.role().toString().replaceAll("^(dialog|window|action|nav|status)-|-generic$", ""));
        }
        if (this instanceof Custom custom) {
            return words(custom.role().toString());
        }
        if (this instanceof OfFile file) {
            return file.type().isA("inode/directory") ? "Folder" : "File";
        }
        return this instanceof Named named ? words(named.name().replaceFirst("-symbolic$", "")) : "Loading";
    }

    /** Tells whether the icon points along the line of text, and so turns round where that runs from the right. */
    default boolean followsTextDirection() {
        return this instanceof Role stock
                && switch (stock.role()) {
                    case NAV_BACK, NAV_FORWARD, ACTION_UNDO, ACTION_REDO -> true;
                    default -> false;
                };
    }

    private static String words(String identifier) {
        String words = identifier.replaceAll("[-_.]+", " ").strip().toLowerCase(Locale.ROOT);
        return words.isEmpty() ? words : Character.toUpperCase(words.charAt(0)) + words.substring(1);
    }
}
