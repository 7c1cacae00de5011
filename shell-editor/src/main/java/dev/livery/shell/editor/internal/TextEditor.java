package dev.livery.shell.editor.internal;

import dev.livery.shell.editor.internal.search.SearchCommands;
import dev.livery.shell.editor.internal.syntax.Highlighter;
import dev.livery.shell.editor.internal.tabs.Buffers;
import dev.livery.shell.editor.internal.tabs.EditorCommands;
import dev.livery.shell.editor.internal.tabs.Editors;
import dev.livery.shell.editor.internal.tabs.Saver;
import dev.livery.shell.internal.extension.EditorHost;
import dev.livery.shell.internal.extension.EditorProvider;

/** The editor's composition root. */
public final class TextEditor implements EditorProvider {
    @Override
    public void install(EditorHost host) {
        Buffers buffers = new Buffers(host, Highlighter::attach);
        Saver saver = new Saver(host, buffers);
        Editors editors = new Editors(host, buffers, saver);
        editors.register();
        new EditorCommands(host, editors, saver).register();
        new SearchCommands(host, editors).register();
        host.confirmQuitWith(editors::requestQuit);
        buffers.start();
    }
}
