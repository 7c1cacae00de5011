package dev.livery.shell.text;

import dev.livery.shell.Shortcut;
import dev.livery.shell.view.ViewContext;
import dev.livery.theme.Subscription;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * The texts that are being edited, and their editors. The workbench implements it. Call it on the toolkit's thread. A
 * plugin's listeners and decorators go when it stops.
 */
public interface Editors {
    /** The id of the text editor's view, in a product that has it. */
    String TEXT_VIEW = "livery.text";

    /** Acts on keys that no command can have, such as Tab and Enter. */
    @FunctionalInterface
    interface KeyHandler {
        /** Returns whether it has taken the key. */
        boolean press(TextEditor editor, Shortcut key);
    }

    /** Returns the editor that had the keyboard last in the active tab, or else in the last central tab. */
    Optional<TextEditor> active();

    /** Calls {@code listener} after {@link #active} has changed. */
    Subscription onActiveChange(Runnable listener);

    /**
     * Offers {@code handler} the keys that are pressed in any editor's text, unless they type a character or an input
     * method or a command has taken them. The latest handler is asked first.
     */
    Subscription onKey(KeyHandler handler);

    /** Returns the texts that have tabs of their own, and reads those that have not been shown yet. */
    List<TextDocument> documents();

    /** Calls {@code listener} with each such text that has been read: those so far at once, and later ones as they come. */
    Subscription onOpen(Consumer<TextDocument> listener);

    /** Shows the tab of one of the {@link #documents}, and returns its editor. */
    Optional<TextEditor> show(TextDocument document);

    /** Returns a view's editor of a document. It is made by the first call, and lasts as long as the view. */
    TextEditor of(ViewContext view, TextDocument document);

    EditorOptions options();

    /** Changes how all editors draw their text, those that are open and later ones. The options are not stored. */
    void setOptions(EditorOptions options);

    /** Makes a text that has no file, tab or draft. Its name chooses its language. */
    TextDocument newDocument(String name, String text);

    /** Makes a text that the user can select and search but not change. It has no line numbers and no history. */
    TextDocument newListing(String name, String text);

    /** Adds a language until the result is closed. A plugin uses {@code PluginContext.addLanguage}. */
    Subscription register(Language language);

    /** Returns the languages in the order in which they were added. */
    List<Language> languages();

    /** Makes a source of markers. A plugin uses {@code PluginContext.addMarkers}, whose markers go when it stops. */
    Markers newMarkers();
}
