package dev.livery.shell.internal.frontend;

import dev.livery.shell.text.EditorOptions;
import dev.livery.shell.text.Position;
import dev.livery.shell.text.StyledSpan;
import dev.livery.shell.view.Element;
import java.util.List;

/**
 * A document as a toolkit's text component sees it, on the toolkit's thread. The model owns the text and its undo history.
 * Lines hold no line ending and no NUL, and text that crosses this interface breaks lines with {@code \n} alone.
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

    /** For the component's own menu; the shell handles the keys. */
    void undo();

    void redo();
}
