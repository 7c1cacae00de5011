package dev.livery.shell.document;

import dev.livery.shell.text.TextDocument;
import java.nio.file.Path;
import java.util.Optional;

/**
 * The content of one file, or of none yet, which all tabs of one {@link DocumentType} share. The workbench implements it.
 * Call it on the toolkit's thread.
 *
 * @param <T> the content
 */
public interface Document<T> {
    /** Returns the title of its tabs. Save As changes it, and the path. */
    String name();

    Optional<Path> path();

    /** Returns the content as it is now. An edit in any tab replaces it, and so does a change on disk. */
    T content();

    /**
     * Replaces the content. The workbench refreshes the views, marks the tabs and writes a draft.
     *
     * @throws IllegalStateException if the type has no writer, or the document's last tab has closed
     */
    void edit(T content);

    /** Returns whether closing would lose something, as it also does when the file has been deleted. */
    boolean isDirty();

    /** Returns whether the file has yet to be created by the first save. */
    boolean isNewFile();

    /** Returns whether the file's permissions forbid saving. Save As still works. */
    boolean isReadOnly();

    /** Returns what another program wrote under unsaved changes, until the user has chosen between the two. */
    Optional<T> onDisk();

    /** Returns the text to edit, if the type is {@linkplain DocumentType#ofText of text}. */
    Optional<TextDocument> text();
}
