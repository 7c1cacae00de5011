package dev.livery.shell.editor.internal;

import dev.livery.shell.Severity;
import dev.livery.shell.editor.internal.syntax.Languages;
import dev.livery.shell.internal.control.Reporter;
import dev.livery.shell.internal.control.UiThread;
import dev.livery.shell.internal.frontend.EditorParts;
import dev.livery.shell.internal.frontend.TextModel;
import dev.livery.shell.internal.text.BufferEditor;
import dev.livery.shell.internal.text.TextBuffer;
import dev.livery.shell.internal.text.TextBuffers;
import dev.livery.shell.layout.Tab;
import dev.livery.shell.text.Lines;
import dev.livery.shell.text.TextEditor;
import dev.livery.shell.view.Element;
import java.nio.file.Path;

/** The workbench's text model with no workbench around it. What a listener throws fails the test. */
public final class Texts implements Reporter, UiThread {
    private final TextBuffers buffers = new TextBuffers(this, this);

    public Texts() {
        Languages.all().forEach(buffers::register);
    }

    public static TextEditor editorOf(TextBuffer buffer) {
        return new BufferEditor(buffer, () -> Tab.of("tab", "view", ""), () -> {}, editor -> {});
    }

    /** Returns what a toolkit's widget would report typing to. */
    public static TextModel widgetOf(TextEditor editor) {
        Element parts = ((EditorParts) editor).parts();
        return (TextModel) HeadlessFrontend.find(parts, Element.Native.class)
                .getFirst()
                .widget()
                .get();
    }

    public TextBuffer create(String name, Path path, String text) {
        return buffers.create(name, path, Lines.parse(text), false);
    }

    public void rename(TextBuffer buffer, String name) {
        buffers.rename(buffer, name, null);
    }

    @Override
    public void notice(Severity severity, String message) {
        throw new AssertionError(message);
    }

    @Override
    public void report(String what, Throwable failure) {
        throw new AssertionError(what, failure);
    }

    @Override
    public boolean isCurrent() {
        return true;
    }

    @Override
    public void runLater(Runnable work) {
        throw new UnsupportedOperationException();
    }

    @Override
    public void invalidate() {}

    @Override
    public boolean hasEnded() {
        return false;
    }
}
