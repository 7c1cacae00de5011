package dev.livery.shell.internal.extension;

/** Supplies the editor. It is found by ServiceLoader. */
public interface EditorProvider {
    /** Adds the editor, on the toolkit's thread: after the layout is loaded, and before plugins start. */
    void install(EditorHost host);
}
