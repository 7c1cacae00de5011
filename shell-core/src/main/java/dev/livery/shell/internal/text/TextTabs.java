package dev.livery.shell.internal.text;

import dev.livery.shell.layout.Tab;
import dev.livery.shell.text.TextDocument;
import java.util.List;
import java.util.function.Consumer;

/** The texts that have tabs of their own, as the editors need to know them. */
public interface TextTabs {
    /** Returns those that have been read, or with {@code readsAll}, those of all tabs. */
    List<TextDocument> texts(boolean readsAll);

    /** Shows a tab of a text, and returns false if it has none. */
    boolean show(TextDocument text);

    /** Creates the view of a document's tab, so that its editors exist before the next frame. */
    void prepare(Tab tab);

    /** Sets what is told of each text when it has been read. */
    void onText(Consumer<TextDocument> listener);
}
