package dev.livery.shell.internal.element;

/** A widget's text, in memory. */
final class TypedText implements TextInput {
    String text = "";
    int caret;

    void insert(String typed) {
        replace(text.substring(0, caret) + typed + text.substring(caret), caret + typed.length());
    }

    @Override
    public String text() {
        return text;
    }

    @Override
    public int caret() {
        return caret;
    }

    @Override
    public void replace(String next, int position) {
        text = next;
        caret = position;
    }
}
