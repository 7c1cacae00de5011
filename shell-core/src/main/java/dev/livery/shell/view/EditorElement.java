package dev.livery.shell.view;

import dev.livery.shell.text.TextEditor;

/** A text editor, with its find bar above and the message of the marker at its caret below. Let it {@link #grow}. */
public final class EditorElement implements Element.Other {
    private final TextEditor editor;

    EditorElement(TextEditor editor) {
        this.editor = editor;
    }

    public TextEditor editor() {
        return editor;
    }
}
