/**
 * The workbench's text editor, with no toolkit: its tab, languages, find and search. It is a plugin, and uses only what any
 * plugin may. It has no API: each front-end brings it, and {@code Product.Builder.editor()} turns it on.
 *
 * @provides dev.livery.shell.plugin.Plugin for a product that asks for the editor
 */
module dev.livery.shell.editor {
    requires transitive dev.livery.shell;
    requires io.github.javadiffutils;
    requires java.desktop;
    requires org.fife.RSyntaxTextArea;
    requires org.ec4j.core;
    requires static org.jspecify;

    provides dev.livery.shell.plugin.Plugin with
            dev.livery.shell.editor.internal.EditorPlugin;
}
