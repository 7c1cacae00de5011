package dev.livery.theme.internal.connector;

/** What a toolkit's style language does its own way. */
public interface Dialect {

    /** Returns a literal that the toolkit reads back as exactly this text, whatever characters it holds. */
    String quote(String text);

    /** Returns the nearest value to the theme's that the toolkit can draw. */
    default Object adapt(String key, Object value) {
        return value;
    }

    /** Multiplies the lengths in a finished sheet, unless the toolkit can be told to. */
    default String zoom(String sheet, double zoom) {
        return sheet;
    }
}
