package dev.livery.shell.internal.frontend;

import dev.livery.shell.text.TextEditor;
import dev.livery.shell.view.EditorElement;
import dev.livery.shell.view.Element;

/** What every {@link TextEditor} also is, so that a front-end needs a widget only for the text itself. */
public interface EditorParts {
    /** Returns the elements that an {@link EditorElement} stands for now. One of them supplies a {@link TextModel}. */
    Element parts();
}
