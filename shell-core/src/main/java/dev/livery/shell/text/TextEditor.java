package dev.livery.shell.text;

import dev.livery.shell.layout.Tab;
import dev.livery.shell.view.View;
import dev.livery.theme.Subscription;
import org.jspecify.annotations.Nullable;

/**
 * One view's caret and selection in a {@link TextDocument}. {@code Ui.editor} shows it. The workbench implements it. Call
 * it on the toolkit's thread.
 */
public interface TextEditor {
    TextDocument document();

    /** Returns the tab of the view that it belongs to. */
    Tab tab();

    Selection selection();

    default Position caret() {
        return selection().caret();
    }

    default String selectedText() {
        return document()
                .snapshot()
                .slice(selection().start(), selection().end())
                .text();
    }

    /** Selects the nearest range that exists, and scrolls to it. */
    void select(Position anchor, Position caret);

    /** Returns the start of the first line in sight, or in a very long line that of the first row in sight. */
    Position topPosition();

    /**
     * Scrolls a position's line to the top, as far as the text reaches, and leaves the caret where it is. It works before
     * the editor is first shown too. Call it after {@link #select}, which scrolls to the caret.
     */
    void scrollTo(Position top);

    /** Replaces the selection, and leaves the caret after the new text. */
    void replaceSelection(String text);

    /** Takes back the document's last step, whichever editor made it, and moves this one's caret there. */
    void undo();

    void redo();

    /** Gives the text the keyboard. {@code Workbench.show} brings its tab to the front. */
    void focus();

    /** Shows a view's content above the text, as Find does, or none. Call it again when that has changed. */
    void setBar(@Nullable View bar);

    /** Calls {@code listener} after the caret or the selection has moved, and after each change of the text. */
    Subscription onSelection(Runnable listener);

    /** Calls {@code listener} when the editor's view is disposed of, or its document is closed. */
    Subscription onClose(Runnable listener);
}
