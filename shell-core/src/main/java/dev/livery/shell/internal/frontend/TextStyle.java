package dev.livery.shell.internal.frontend;

/** What a span of a document is. {@link TextColors} says how it looks. */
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
    MATCH
}
