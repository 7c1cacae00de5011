package dev.livery.shell.internal.frontend;

import dev.livery.shell.Shortcut;
import dev.livery.shell.text.EditorOptions;
import dev.livery.shell.text.Position;
import dev.livery.shell.text.Selection;
import dev.livery.shell.text.StyledSpan;
import dev.livery.shell.view.Element;
import java.util.List;

/**
 * A document as a toolkit's text component sees it, on the toolkit's thread. The model owns the text and its undo history.
 * Lines hold no line ending and no NUL, and text that crosses this interface breaks lines with {@code \n} alone.
 *
 * <p>A very long line of the document is cut into several lines here, and all positions are in those. Such a cut is no part
 * of the text: see {@link #text}, {@link #number}, {@link #beforeStep} and {@link #recut}.
 */
public interface TextModel {
    /** What an {@link Element.Native} names as its toolkit when it supplies a model, which every front-end can draw. */
    String NATIVE = "livery.text";

    /** The toolkit's component. What the model asks of it is not reported back as the user's edit. */
    interface Component {
        /** The model has replaced what lay between two positions of the text before with {@code text}. */
        void replaced(Position start, Position end, String text);

        /** Sets the selection and scrolls the caret into view, also before the first layout. */
        void select(Position anchor, Position caret);

        /** Scrolls a line to the top, also before the first layout. Of this and {@link #select}, the later wins. */
        default void scrollTo(int line) {}

        /** Asks for the options and the {@linkplain TextModel#spans spans} in sight again, before the next frame. */
        void restyle();
    }

    /** What a key is about to do from the caret, by moving or by deleting. */
    enum Step {
        BACK,
        FORWARD,
        TO_LINE_START,
        TO_LINE_END
    }

    /** Returns the accessible name. */
    String name();

    /** Returns whether the text is only to be read, with no line numbers. The answer never changes. */
    default boolean isListing() {
        return false;
    }

    default EditorOptions options() {
        return EditorOptions.DEFAULT;
    }

    int lineCount();

    String line(int index);

    /** Returns the number, from 1, of the document's line that a line is a part of. */
    default int number(int line) {
        return line + 1;
    }

    /** Returns whether a line goes on with the one above, and so shows no number. */
    default boolean continues(int line) {
        return line > 0 && number(line) == number(line - 1);
    }

    /** Returns whether any line is cut, so that what the component holds is not the text to copy. */
    default boolean hasCuts() {
        return number(lineCount() - 1) != lineCount();
    }

    /** Returns the document's text between two positions in order. */
    default String text(Position start, Position end) {
        StringBuilder text = new StringBuilder();
        for (int i = start.line(); i <= end.line(); i++) {
            String line = line(i);
            text.append(line, i == start.line() ? start.column() : 0, i == end.line() ? end.column() : line.length());
            text.append(i == end.line() ? "" : "\n");
        }
        return text.toString();
    }

    /** Returns the selection from which a key is to act, so that it does not take a cut for a character or a line's end. */
    default Selection beforeStep(Selection now, Step step, boolean extending) {
        return now;
    }

    /** Lets the model cut lines anew. Call it after the user's edits, before they are drawn and outside any handler. */
    default void recut() {}

    /** Returns the syntax's spans in order, and after them any matches and underlines, which lie over those. Ask for visible lines only. */
    List<StyledSpan> spans(int line);

    default boolean hasMarkers() {
        return false;
    }

    /** Returns what the markers at a position say, for a tooltip, or nothing. */
    default String messageAt(Position position) {
        return "";
    }

    /** Connects a component that already shows the model's lines. */
    void attach(Component component);

    void detach(Component component);

    /** The user replaced what lay between two positions with {@code text}. The model calls nothing but restyle meanwhile. */
    void edited(Position start, Position end, String text);

    /** The caret or the selection has moved. */
    void selected(Position anchor, Position caret);

    /** This line is now the first in sight. */
    default void scrolled(int line) {}

    /** The component has got the keyboard. */
    default void focused() {}

    /** Offers a key that types no character, and returns whether it was acted on. See {@link EditorKeys}. */
    default boolean press(Shortcut key) {
        return false;
    }

    /** Makes what is {@linkplain #edited edited} meanwhile part of the last step to undo, if that was typed. */
    default void amend(Runnable edits) {
        edits.run();
    }

    /** For the component's own menu; the shell handles the keys. */
    void undo();

    void redo();
}
