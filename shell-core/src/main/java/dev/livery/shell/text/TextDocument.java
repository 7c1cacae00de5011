package dev.livery.shell.text;

import dev.livery.theme.Subscription;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * A text that is being edited, with its undo history. Any number of {@linkplain TextEditor editors} show it. The workbench
 * implements it. Call it on the toolkit's thread; other threads read a {@link #snapshot}.
 */
public interface TextDocument {
    /** A source of styles, which lie over the language's. It is asked for the lines in sight. */
    @FunctionalInterface
    interface Decorator {
        List<StyledSpan> spans(int line);

        /** Returns at least the styles that touch two columns or lie between them. Override it if long lines have many. */
        default List<StyledSpan> spans(int line, int from, int to) {
            return spans(line);
        }
    }

    /** Returns the name, which chooses the language and is the editor's accessible name. */
    String name();

    Optional<Path> path();

    /** Returns the text as it is now, at no cost. It is the same object until the text changes. */
    Lines snapshot();

    /** Returns the whole text, with {@code \n} between its lines. */
    default String text() {
        return snapshot().text();
    }

    default int lineCount() {
        return snapshot().lineCount();
    }

    default String line(int index) {
        return snapshot().line(index);
    }

    /** Returns the ending that new lines get: the one that the text had most of when they were last counted. */
    LineEnding ending();

    boolean hadMixedEndings();

    /** Returns whether only the program can change the text. */
    boolean isListing();

    /**
     * Replaces a range. Any line ending in {@code text} becomes the document's, and NUL its visible symbol.
     *
     * @throws IllegalStateException if the document is closed, or is calling a listener; see {@code runLater}
     */
    void replace(Position start, Position end, String text);

    /** Takes on another text as one step to undo, and leaves the lines at both ends that are the same. */
    void become(Lines next);

    /** Makes all that {@code edits} does one step to undo. */
    void asOneStep(Runnable edits);

    boolean canUndo();

    boolean canRedo();

    /** Returns the markers of every source where they are now, in the order of the text. */
    List<Marker> markers();

    Optional<Language> language();

    /** Gives the text a language whatever its name and first line, for as long as that language's plugin runs. */
    void setLanguage(Language language);

    /** Takes back {@link #setLanguage}, so that the name and the first line choose again. */
    void resetLanguage();

    /** Draws this text's tabs 1 to 32 characters wide, whatever the {@link EditorOptions} say. 0 takes that back. */
    void setTabWidth(int characters);

    /** Returns a line's styles, from the lowest: the language's, the decorators' and the markers'. */
    List<StyledSpan> spans(int line);

    Subscription decorate(Decorator decorator);

    /** Has the decorators asked again. */
    void restyle();

    /** Calls {@code listener} after each change, whoever made it. */
    Subscription onChange(Consumer<Change> listener);

    /** Calls {@code listener} when the last tab of the document's file has closed. */
    Subscription onClose(Runnable listener);

    boolean isClosed();
}
