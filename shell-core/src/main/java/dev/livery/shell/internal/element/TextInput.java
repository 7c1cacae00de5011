package dev.livery.shell.internal.element;

/** A toolkit's editable text. Positions count chars. */
public interface TextInput {
    String text();

    int caret();

    void replace(String text, int caret);
}
