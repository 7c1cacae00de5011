package dev.livery.shell.document;

import dev.livery.theme.Subscription;
import java.nio.file.Path;
import java.util.Optional;

/** The documents that have tabs. The workbench implements it. Call it on the toolkit's thread. */
public interface Documents {
    /**
     * Adds a view of files until the result is closed. Its tabs and drafts are kept for when it is back. A plugin uses
     * {@code PluginContext.addDocumentType}.
     *
     * @throws IllegalArgumentException if a view has its id
     */
    Subscription register(DocumentType<?> type);

    /**
     * Shows a file in the view that claims it. Returns false if none does, or in a launcher. If the drive is slow to
     * answer, it returns true, and a notice says later if no view claims the file.
     */
    boolean open(Path file);

    /** Shows a file in the view with this id, whatever it claims. Returns false if there is none, or in a launcher. */
    boolean open(Path file, String typeId);

    /**
     * Opens a tab for content that has no file yet.
     *
     * @throws IllegalArgumentException unless the type is registered, and can be written
     */
    <T> Document<T> create(DocumentType<T> type, T content);

    /** Returns the document that Save would save, if it is of this type and has been read. */
    <T> Optional<Document<T>> active(DocumentType<T> type);

    /** Saves as the command does, with its questions. {@code saved} runs, at once or later, only if that has worked. */
    void save(Document<?> document, Runnable saved);

    /** Saves every document that has unsaved changes, and asks for the names of untitled ones in turn. */
    void saveAll();

    /** Says that a file or folder has been moved on disk, so that the tabs and drafts of its documents follow it. */
    void renamed(Path from, Path to);
}
