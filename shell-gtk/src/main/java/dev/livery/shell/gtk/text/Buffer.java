package dev.livery.shell.gtk.text;

import dev.livery.gtk.GtkTextBuffer;
import dev.livery.gtk.GtkTextIter;
import dev.livery.gtk.GtkTextMark;
import dev.livery.shell.gtk.base.Widgets;
import dev.livery.shell.internal.frontend.TextModel;
import dev.livery.shell.text.Position;
import dev.livery.shell.text.Selection;

/** A GtkTextBuffer, addressed by the model's lines and UTF-16 columns. */
final class Buffer implements AutoCloseable {
    private static final int LINES_AT_ONCE = 4096;

    final GtkTextBuffer handle = GtkTextBuffer.create();
    final GtkTextMark caretMark = handle.getInsert();
    final SoftBreaks breaks = new SoftBreaks();
    private final SelectionReferences forgotten = new SelectionReferences(handle);
    private final GtkTextMark anchorMark = handle.getSelectionBound();
    private final GtkTextIter from = new GtkTextIter();
    private final GtkTextIter to = new GtkTextIter();
    private final GtkTextIter scratch = new GtkTextIter();

    Buffer(TextModel model) {
        handle.setEnableUndo(false);
        // In pieces, so that one character outside Latin-1 does not put the whole text on Java's slow path.
        for (int first = 0, count = model.lineCount(); first < count; first += LINES_AT_ONCE) {
            StringBuilder piece = new StringBuilder();
            for (int i = first; i < Math.min(count, first + LINES_AT_ONCE); i++) {
                piece.append(model.line(i)).append(i + 1 < count ? "\n" : "");
            }
            Position end = Position.of(first, 0);
            replace(end, end, piece.toString());
        }
        Position start = Position.of(0, 0);
        select(start, start);
    }

    static int rowOf(GtkTextIter iter) {
        return iter.getLine();
    }

    int rowCount() {
        return handle.getLineCount();
    }

    int lineCount() {
        return breaks.lineOf(rowCount() - 1) + 1;
    }

    Position anchor() {
        return position(anchorMark);
    }

    Position caret() {
        return position(caretMark);
    }

    boolean isSelectionMark(GtkTextMark mark) {
        return mark.equals(caretMark) || mark.equals(anchorMark);
    }

    int caretLine() {
        handle.getIterAtMark(from, caretMark);
        return breaks.lineOf(rowOf(from));
    }

    Position positionOf(GtkTextIter iter) {
        int line = breaks.lineOf(rowOf(iter));
        toLine(scratch, line);
        return Position.of(line, scratch.getSlice(iter).length());
    }

    /** Moves an iterator to the start of a line, or to the end of the text if there is no such line. */
    void toLine(GtkTextIter iter, int line) {
        handle.getIterAtLine(iter, breaks.firstRowOf(line));
    }

    Selection selection() {
        return Selection.of(anchor(), caret());
    }

    /** Returns what is selected as the document has it, without the model's cuts. */
    String selectedText(TextModel model) {
        Selection selection = selection();
        return Widgets.whole(model.text(selection.start(), selection.end()));
    }

    void select(Position anchor, Position caret) {
        locate(from, anchor, false);
        locate(to, caret, false);
        handle.selectRange(to, from);
    }

    void replace(Position start, Position end, String text) {
        String before = locate(from, start, false);
        String after = locate(to, end, true);
        // Each stand-in is one unit long, so that columns stay the same.
        String shown = Widgets.whole(before.isEmpty() && after.isEmpty() ? text : before + text + after)
                .replace('\r', '\u240D');
        breaks.replace(rowOf(from), rowOf(to), shown);
        handle.delete(from, to);
        insert(from, shown);
    }

    void insert(GtkTextIter iter, String text) {
        handle.insert(iter, text);
    }

    void clear() {
        handle.getBounds(from, to);
        handle.delete(from, to);
    }

    /** It must have been cleared. */
    @Override
    public void close() {
        forgotten.release();
        handle.unref();
    }

    private Position position(GtkTextMark mark) {
        handle.getIterAtMark(from, mark);
        return positionOf(from);
    }

    /**
     * Moves an iterator to a position, or to the nearest that exists. One within a surrogate pair moves to its start or
     * its end, and the half that was passed over is returned.
     */
    private String locate(GtkTextIter iter, Position position, boolean roundUp) {
        toLine(iter, position.line());
        if (position.column() <= 0) {
            return "";
        }
        toLine(scratch, position.line() + 1);
        String line = iter.getSlice(scratch);
        int column = Math.min(position.column(), line.length() - (line.endsWith("\n") ? 1 : 0));
        boolean splits = column < line.length() && Character.isLowSurrogate(line.charAt(column));
        int whole = splits ? column + (roundUp ? 1 : -1) : column;
        iter.forwardChars(line.codePointCount(0, whole));
        return line.substring(Math.min(column, whole), Math.max(column, whole));
    }
}
