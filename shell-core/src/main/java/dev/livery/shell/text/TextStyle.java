package dev.livery.shell.text;

/** What a span of a document is. The theme says how it looks. Later releases may add styles. */
public enum TextStyle {
    KEYWORD,
    TYPE,
    STRING,
    NUMBER,
    COMMENT,
    NAME,
    HEADING,
    LINK,
    ADDED,
    REMOVED,
    /** A result of Find. Its colour is a background. */
    MATCH,
    /** The underline of a {@link Marker}, as the next two are. */
    INFO,
    WARNING,
    ERROR,
    /** The bracket beside the caret, and its partner. Its colour is a background. */
    BRACKET;

    public boolean isBackground() {
        return this == MATCH || this == BRACKET;
    }

    public boolean isUnderline() {
        return this == INFO || this == WARNING || this == ERROR;
    }
}
