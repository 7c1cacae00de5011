package dev.livery.shell.internal.text;

import dev.livery.shell.Shortcut;
import dev.livery.shell.internal.frontend.TextModel;
import dev.livery.shell.text.Change;
import dev.livery.shell.text.EditorOptions;
import dev.livery.shell.text.Lines;
import dev.livery.shell.text.Position;
import dev.livery.shell.text.Selection;
import dev.livery.shell.text.StyledSpan;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An editor as one of a toolkit's text components sees it. */
final class EditorWidget implements TextModel {
    final BufferEditor editor;

    private final TextBuffer buffer;
    private final Rows rows;
    private final RowSpans rowSpans;
    private @Nullable Component component;
    /** The text whose rows may no longer fit. */
    private @Nullable Selection changed;
    /** While the component obeys, its selection passes through places that are nobody's choice. */
    private boolean telling;

    EditorWidget(BufferEditor editor) {
        this.editor = editor;
        buffer = editor.buffer;
        rows = new Rows(buffer.snapshot());
        rowSpans = new RowSpans(buffer);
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
        return buffer.lineCount() + rows.breakCount();
    }

    @Override
    public String line(int index) {
        return hasCuts() ? rows.textOf(index, buffer.snapshot()) : buffer.line(index);
    }

    @Override
    public int number(int line) {
        return rows.lineOf(line) + 1;
    }

    @Override
    public boolean hasCuts() {
        return rows.breakCount() > 0;
    }

    @Override
    public String text(Position start, Position end) {
        Lines text = buffer.snapshot();
        return text.slice(text.clamp(rows.positionOf(start)), text.clamp(rows.positionOf(end)))
                .text();
    }

    @Override
    public Selection beforeStep(Selection now, Step step, boolean extending) {
        Position caret = now.caret();
        Position at = rows.positionOf(caret);
        boolean collapses = !extending && !now.isEmpty();
        Position next = switch (step) {
            case BACK -> collapses ? caret : rows.earliestPlaceOf(at);
            case FORWARD -> collapses ? caret : rows.placeOf(at);
            case TO_LINE_START -> continues(caret.line()) ? rows.earliestPlaceOf(Position.of(at.line(), 0)) : caret;
            case TO_LINE_END -> continues(caret.line() + 1) ? rows.placeOf(endOfLine(at.line())) : caret;
        };
        return next.equals(caret) ? now : Selection.of(extending ? now.anchor() : next, next);
    }

    @Override
    public void recut() {
        Selection range = changed;
        changed = null;
        Lines text = buffer.snapshot();
        if (range == null || component == null || (!hasCuts() && text.maxLineLength() <= RowCutter.MAX_WHOLE_LINE)) {
            return;
        }
        int first = rows.earliestPlaceOf(toWholeLine(range.start(), false)).line();
        int last = rows.placeOf(toWholeLine(range.end(), true)).line();
        if (IntStream.rangeClosed(first, last).allMatch(row -> rows.fits(row, text))) {
            return;
        }
        Position from = Position.of(first, 0);
        Position start = rows.positionOf(from);
        Position end = rows.endOf(last, text);
        Position to = Position.of(
                last, end.column() - rows.positionOf(Position.of(last, 0)).column());
        Selection selection = editor.selection();
        String cut = rows.recut(first, last, text);
        tell(shown -> shown.replaced(from, to, cut));
        if (Stream.of(selection.anchor(), selection.caret()).anyMatch(at -> !at.isBefore(start) && !end.isBefore(at))) {
            select(selection);
        }
    }

    @Override
    public List<StyledSpan> spans(int line) {
        Position start = rows.positionOf(Position.of(line, 0));
        return continues(line) || continues(line + 1)
                ? rowSpans.between(
                        start.line(),
                        start.column(),
                        rows.endOf(line, buffer.snapshot()).column())
                : buffer.spans(start.line());
    }

    @Override
    public boolean hasMarkers() {
        return !buffer.markers().isEmpty();
    }

    @Override
    public String messageAt(Position position) {
        return editor.messagesAt(rows.positionOf(position));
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
            Position from = rows.positionOf(start);
            Position to = rows.positionOf(end);
            Lines inserted = Lines.of(text, buffer.ending());
            follow(start, end, Change.of(from, buffer.snapshot().slice(from, to), inserted));
            buffer.change(from, to, inserted, this);
        }
    }

    @Override
    public void selected(Position anchor, Position caret) {
        if (!telling) {
            editor.selected(rows.positionOf(anchor), rows.positionOf(caret));
        }
    }

    @Override
    public void scrolled(int line) {
        editor.scrolled(rows.positionOf(Position.of(line, 0)));
    }

    @Override
    public void focused() {
        editor.tookKeyboard();
    }

    @Override
    public boolean press(Shortcut key) {
        return !editor.isClosed() && editor.press(key);
    }

    @Override
    public void amend(Runnable edits) {
        buffer.amend(edits);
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
        Position from = rows.placeOf(change.start());
        Position to = rows.placeOf(change.oldEnd());
        follow(from, to, change);
        tell(shown -> shown.replaced(from, to, change.inserted().text()));
        recut();
    }

    void select(Selection selection) {
        tell(shown -> shown.select(rows.placeOf(selection.anchor()), rows.placeOf(selection.caret())));
    }

    void scrollTo(Position top) {
        tell(shown -> shown.scrollTo(rows.placeOf(top).line()));
    }

    void restyle() {
        rowSpans.forget();
        if (component != null) {
            component.restyle();
        }
    }

    private void follow(Position from, Position to, Change change) {
        Position start = change.start();
        Position end = change.newEnd();
        rows.replaced(from, to, end);
        rowSpans.forget();
        if (changed != null) {
            Position before = change.moved(changed.end());
            start = changed.start().isBefore(start) ? changed.start() : start;
            end = end.isBefore(before) ? before : end;
        }
        changed = Selection.of(start, end);
    }

    /** A line that has become short loses all its breaks, and not only those near the edit. */
    private Position toWholeLine(Position position, boolean forward) {
        Position end = endOfLine(position.line());
        if (end.column() > RowCutter.MAX_WHOLE_LINE) {
            return position;
        }
        return forward ? end : Position.of(position.line(), 0);
    }

    private Position endOfLine(int line) {
        return Position.of(line, buffer.snapshot().chars(line).length());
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
