package dev.livery.shell.gtk.text;

import dev.livery.shell.gtk.base.Widgets;
import dev.livery.shell.internal.frontend.TextModel;
import dev.livery.shell.internal.frontend.TextModel.Position;
import dev.livery.theme.gtk.internal.calls.Natives;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import org.gnome.gtk.TextIter;

/** A GtkTextBuffer, addressed by the model's lines and UTF-16 columns. */
final class Buffer implements AutoCloseable {
    private static final int LINES_AT_ONCE = 4096;

    final MemorySegment handle = Natives.pointer("gtk_text_buffer_new", MemorySegment.NULL);
    final MemorySegment caretMark = Natives.pointer("gtk_text_buffer_get_insert", handle);
    final SoftBreaks breaks = new SoftBreaks();
    private final MemorySegment anchorMark = Natives.pointer("gtk_text_buffer_get_selection_bound", handle);
    private final MemorySegment from = newIter();
    private final MemorySegment to = newIter();
    private final MemorySegment scratch = newIter();

    Buffer(TextModel model) {
        Natives.call("gtk_text_buffer_set_enable_undo", handle, 0);
        // In pieces, so that one character outside Latin-1 does not put the whole text on Java's slow path.
        for (int first = 0, count = model.lineCount(); first < count; first += LINES_AT_ONCE) {
            StringBuilder piece = new StringBuilder();
            for (int i = first; i < Math.min(count, first + LINES_AT_ONCE); i++) {
                piece.append(model.line(i)).append(i + 1 < count ? "\n" : "");
            }
            Position end = new Position(first, 0);
            replace(end, end, piece.toString());
        }
        Position start = new Position(0, 0);
        select(start, start);
    }

    static MemorySegment newIter() {
        return Arena.ofAuto().allocate(TextIter.getMemoryLayout());
    }

    static int rowOf(MemorySegment iter) {
        return Natives.integer("gtk_text_iter_get_line", iter);
    }

    int rowCount() {
        return Natives.integer("gtk_text_buffer_get_line_count", handle);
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

    boolean isSelectionMark(MemorySegment mark) {
        return mark.address() == caretMark.address() || mark.address() == anchorMark.address();
    }

    int caretLine() {
        Natives.call("gtk_text_buffer_get_iter_at_mark", handle, from, caretMark);
        return breaks.lineOf(rowOf(from));
    }

    Position positionOf(MemorySegment iter) {
        int line = breaks.lineOf(rowOf(iter));
        toLine(scratch, line);
        return new Position(line, slice(scratch, iter).length());
    }

    /** Moves an iterator to the start of a line, or to the end of the text if there is no such line. */
    void toLine(MemorySegment iter, int line) {
        Natives.call("gtk_text_buffer_get_iter_at_line", handle, iter, breaks.firstRowOf(line));
    }

    /** Returns at most so many characters from the start. */
    String head(int characters) {
        toLine(from, 0);
        Natives.call("gtk_text_buffer_get_iter_at_offset", handle, to, characters);
        return slice(from, to);
    }

    String selectedText() {
        Natives.call("gtk_text_buffer_get_selection_bounds", handle, from, to);
        return slice(from, to);
    }

    void select(Position anchor, Position caret) {
        locate(from, anchor, false);
        locate(to, caret, false);
        Natives.call("gtk_text_buffer_select_range", handle, to, from);
    }

    void replace(Position start, Position end, String text) {
        String before = locate(from, start, false);
        String after = locate(to, end, true);
        // Each stand-in is one unit long, so that columns stay the same.
        String shown = Widgets.whole(before.isEmpty() && after.isEmpty() ? text : before + text + after)
                .replace('\r', '\u240D');
        breaks.replace(rowOf(from), rowOf(to), shown);
        Natives.call("gtk_text_buffer_delete", handle, from, to);
        insert(from, shown);
    }

    void insert(MemorySegment iter, String text) {
        try (Arena arena = Arena.ofConfined()) {
            Natives.call("gtk_text_buffer_insert", handle, iter, arena.allocateFrom(text), -1);
        }
    }

    @Override
    public void close() {
        // The clipboard keeps the buffer that was last copied from.
        Natives.call("gtk_text_buffer_get_bounds", handle, from, to);
        Natives.call("gtk_text_buffer_delete", handle, from, to);
        Natives.call("g_object_unref", handle);
    }

    private Position position(MemorySegment mark) {
        Natives.call("gtk_text_buffer_get_iter_at_mark", handle, from, mark);
        return positionOf(from);
    }

    /**
     * Moves an iterator to a position, or to the nearest that exists. One within a surrogate pair moves to its start or
     * its end, and the half that was passed over is returned.
     */
    private String locate(MemorySegment iter, Position position, boolean roundUp) {
        toLine(iter, position.line());
        if (position.column() <= 0) {
            return "";
        }
        toLine(scratch, position.line() + 1);
        String line = slice(iter, scratch);
        int column = Math.min(position.column(), line.length() - (line.endsWith("\n") ? 1 : 0));
        boolean splits = column < line.length() && Character.isLowSurrogate(line.charAt(column));
        int whole = splits ? column + (roundUp ? 1 : -1) : column;
        Natives.call("gtk_text_iter_forward_chars", iter, line.codePointCount(0, whole));
        return line.substring(Math.min(column, whole), Math.max(column, whole));
    }

    private static String slice(MemorySegment start, MemorySegment end) {
        MemorySegment text = Natives.pointer("gtk_text_iter_get_slice", start, end);
        try {
            return Natives.string(text);
        } finally {
            Natives.call("g_free", text);
        }
    }
}
