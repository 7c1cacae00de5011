package dev.livery.shell.internal.text;

import dev.livery.shell.internal.frontend.TextModel;
import dev.livery.shell.text.Change;
import dev.livery.shell.text.EditorOptions;
import dev.livery.shell.text.Lines;
import dev.livery.shell.text.Position;
import dev.livery.shell.text.Selection;
import dev.livery.shell.text.StyledSpan;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** An editor as one of a toolkit's text components sees it. */
final class EditorWidget implements TextModel {
    final BufferEditor editor;

    private final TextBuffer buffer;
    private @Nullable Component component;
    /** While the component obeys, its selection passes through places that are nobody's choice. */
    private boolean telling;

    EditorWidget(BufferEditor editor) {
        this.editor = editor;
        buffer = editor.buffer;
    }

    @Override
    public String name() {
        return buffer.name();
    }

    @Override
    public boolean isListing() {
        return buffer.isListing();
    }

    @Override
    public EditorOptions options() {
        return editor.options();
    }

    @Override
    public int lineCount() {
        return buffer.lineCount();
    }

    @Override
    public String line(int index) {
        return buffer.line(index);
    }

    @Override
    public List<StyledSpan> spans(int line) {
        return buffer.spans(line);
    }

    @Override
    public boolean hasMarkers() {
        return !buffer.markers().isEmpty();
    }

    @Override
    public String messageAt(Position position) {
        return editor.messagesAt(position);
    }

    @Override
    public void attach(Component attached) {
        component = attached;
        editor.add(this);
    }

    @Override
    public void detach(Component detached) {
        component = null;
        editor.remove(this);
    }

    @Override
    public void edited(Position start, Position end, String text) {
        // A key can arrive between the closing of a tab and the frame that takes its widget away.
        if (!editor.isClosed()) {
            buffer.leadWith(editor);
            buffer.change(start, end, Lines.of(text, buffer.ending()), this);
        }
    }

    @Override
    public void selected(Position anchor, Position caret) {
        if (!telling) {
            editor.selected(anchor, caret);
        }
    }

    @Override
    public void scrolled(int line) {
        editor.scrolled(Position.of(line, 0));
    }

    @Override
    public void focused() {
        editor.tookKeyboard();
    }

    @Override
    public void undo() {
        if (buffer.canUndo()) {
            editor.undo();
        }
    }

    @Override
    public void redo() {
        if (buffer.canRedo()) {
            editor.redo();
        }
    }

    void show(Change change) {
        tell(shown -> shown.replaced(
                change.start(), change.oldEnd(), change.inserted().text()));
    }

    void select(Selection selection) {
        tell(shown -> shown.select(selection.anchor(), selection.caret()));
    }

    void scrollTo(Position top) {
        tell(shown -> shown.scrollTo(top.line()));
    }

    void restyle() {
        if (component != null) {
            component.restyle();
        }
    }

    private void tell(Consumer<Component> news) {
        boolean before = telling;
        telling = true;
        try {
            if (component != null) {
                news.accept(component);
            }
        } finally {
            telling = before;
        }
    }
}
