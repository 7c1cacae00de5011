/**
 * The workbench's text editor, with no toolkit: documents, drafts, search and the file tree. It has no API: each front-end
 * brings it, and {@code Product.Builder.editor()} turns it on.
 *
 * @provides dev.livery.shell.internal.extension.EditorProvider for a product that asks for the editor
 */
module dev.livery.shell.editor {
    requires dev.livery.base;
    requires transitive dev.livery.shell;
    requires io.github.javadiffutils;
    requires static org.jspecify;

    exports dev.livery.shell.editor.internal.tree to
            dev.livery.cli;

    provides dev.livery.shell.internal.extension.EditorProvider with
            dev.livery.shell.editor.internal.TextEditor;
}
