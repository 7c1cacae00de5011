package dev.livery.shell.gtk.text;

import dev.livery.theme.gtk.internal.calls.Natives;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.util.ArrayList;
import java.util.List;
import org.gnome.gtk.TextView;

/** The part of the text that shows. GTK measures rows in the background, and until then they have no height. */
final class Viewport {
    private static final int MAX_ATTEMPTS = 30;
    private static final int SIDE_ROOM = 24;

    final MemorySegment across;
    final MemorySegment down;
    private final TextView view;
    private final Buffer buffer;
    private final MemorySegment iter = Buffer.newIter();
    private final MemorySegment numbers = Arena.ofAuto().allocate(ValueLayout.JAVA_INT, 4);
    private int attemptsLeft;
    private boolean hasPlace;
    private int topRow;
    private int topOffset;
    private double lowest;

    /** A row that shows, with its top measured from the widget's. */
    record Row(int line, boolean startsLine, int top, int height) {}

    private record Box(int x, int y, int width, int height) {}

    /** The view must already be in its scrolled window. */
    Viewport(TextView view, Buffer buffer) {
        this.view = view;
        this.buffer = buffer;
        across = Natives.pointer("gtk_scrollable_get_hadjustment", view);
        down = Natives.pointer("gtk_scrollable_get_vadjustment", view);
    }

    /** Returns the rows that show, as far as the first that is not yet measured. */
    List<Row> rows() {
        Box visible = visible();
        Natives.call("gtk_text_view_get_line_at_y", view, iter, visible.y(), MemorySegment.NULL);
        List<Row> rows = new ArrayList<>();
        for (int index = Buffer.rowOf(iter), count = buffer.rowCount(); index < count; index++) {
            Natives.call("gtk_text_buffer_get_iter_at_line", buffer.handle, iter, index);
            Box box = rowBox();
            int line = buffer.breaks.lineOf(index);
            int top = box.y() - visible.y();
            rows.add(new Row(line, buffer.breaks.firstRowOf(line) == index, top, box.height()));
            if (box.height() == 0 || top + box.height() >= visible.height()) {
                break;
            }
        }
        return rows;
    }

    /**
     * Keeps the same rows in view while those above are measured; to be called after each change of the adjustment. GTK
     * tries that too, but stops at the end that the text had before, and so loses a place near the last measured row.
     */
    void holdPlace() {
        double lowestBefore = lowest;
        lowest = Natives.decimal("gtk_adjustment_get_upper", down)
                - Natives.decimal("gtk_adjustment_get_page_size", down);
        if (hasPlace && lowest > lowestBefore && Natives.decimal("gtk_adjustment_get_value", down) > lowestBefore - 1) {
            Natives.call("gtk_text_buffer_get_iter_at_line", buffer.handle, iter, topRow);
            int lost = rowBox().y() + topOffset - visible().y();
            if (lost > 0) {
                scroll(down, lost);
            }
        }
        int top = visible().y();
        Natives.call("gtk_text_view_get_line_at_y", view, iter, top, MemorySegment.NULL);
        topRow = Buffer.rowOf(iter);
        topOffset = top - rowBox().y();
        hasPlace = view.getHeight() > 0 && rowBox().height() > 0;
    }

    void wantCaret() {
        attemptsLeft = MAX_ATTEMPTS;
    }

    boolean wantsCaret() {
        return attemptsLeft > 0;
    }

    /**
     * Scrolls to the caret if that is wanted, which may take a call in each of a few frames. GTK's own scrolling
     * glides towards a place that moves as rows are measured, and stops short; it serves here to measure those nearby.
     */
    void approachCaret() {
        if (attemptsLeft == 0) {
            return;
        }
        attemptsLeft--;
        Natives.call("gtk_text_buffer_get_iter_at_mark", buffer.handle, iter, buffer.caretMark);
        Box row = rowBox();
        if (row.height() == 0) {
            Natives.call("gtk_text_view_scroll_to_mark", view, buffer.caretMark, 0.0, 1, 1.0, 0.5);
            invalidateRow();
            return;
        }
        Box visible = visible();
        Natives.call("gtk_text_view_get_iter_location", view, iter, numbers);
        int x = box().x();
        int right = x < visible.x() || x >= visible.x() + visible.width()
                ? (x + SIDE_ROOM < visible.width() ? 0 : x - visible.width() / 2) - visible.x()
                : 0;
        int below = distance(row.y() - visible.y(), row.height(), visible.height());
        // Rows above the caret that are not yet measured may still push it out.
        if (right == 0 && below == 0 && rows().getLast().height() > 0) {
            attemptsLeft = 0;
        }
        // Even by nothing, since that ends a glide.
        scroll(across, right);
        scroll(down, below);
    }

    /** GTK acts on a wish to scroll only after a row has changed. A mark that comes and goes is the least change. */
    private void invalidateRow() {
        MemorySegment mark = Natives.pointer("gtk_text_buffer_create_mark", buffer.handle, MemorySegment.NULL, iter, 0);
        Natives.call("gtk_text_mark_set_visible", mark, 1);
        Natives.call("gtk_text_buffer_delete_mark", buffer.handle, mark);
        view.queueAllocate();
    }

    /** A row near the edge comes just into view, and a distant one to the middle. */
    private static int distance(int top, int height, int room) {
        int least = top < 0 ? top : Math.clamp(top + height - room, 0, top);
        return Math.abs(least) <= 2 * height ? least : top - (room - height) / 2;
    }

    private static void scroll(MemorySegment adjustment, int pixels) {
        Natives.call(
                "gtk_adjustment_set_value",
                adjustment,
                Natives.decimal("gtk_adjustment_get_value", adjustment) + pixels);
    }

    private Box visible() {
        Natives.call("gtk_text_view_get_visible_rect", view, numbers);
        return box();
    }

    private Box rowBox() {
        Natives.call(
                "gtk_text_view_get_line_yrange",
                view,
                iter,
                numbers.asSlice(Integer.BYTES),
                numbers.asSlice(3L * Integer.BYTES));
        return box();
    }

    private Box box() {
        int[] sides = numbers.toArray(ValueLayout.JAVA_INT);
        return new Box(sides[0], sides[1], sides[2], sides[3]);
    }
}
