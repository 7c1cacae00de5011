package dev.livery.shell.gtk.text;

import dev.livery.gtk.GtkAdjustment;
import dev.livery.gtk.GtkTextIter;
import dev.livery.gtk.GtkTextMark;
import dev.livery.gtk.GtkTextView;
import dev.livery.gtk.base.IntRef;
import dev.livery.gtk.gdk.GdkRectangle;
import dev.livery.shell.internal.frontend.TextModel;
import java.lang.foreign.Arena;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.gnome.gtk.TextView;

/** The part of the text that shows. GTK measures rows in the background, and until then they have no height. */
final class Viewport {
    private static final int MAX_ATTEMPTS = 30;
    private static final int SIDE_ROOM = 24;
    private static final int SLIVER = 8;

    final GtkAdjustment across;
    final GtkAdjustment down;
    private final TextView view;
    private final GtkTextView text;
    private final Buffer buffer;
    private final TextModel model;
    private final GtkTextIter iter = new GtkTextIter();
    private final GdkRectangle rectangle = new GdkRectangle(Arena.ofAuto());
    private final IntRef rowTop = new IntRef(Arena.ofAuto());
    private final IntRef rowHeight = new IntRef(Arena.ofAuto());
    private int attemptsLeft;
    /** The line to bring to the top, or -1 for the caret. */
    private int wantedTop = -1;

    private boolean hasPlace;
    private int topRow;
    private int topOffset;
    private double lowest;

    /**
     * A row that shows, with its top measured from the widget's. The number beside it is 0 if it has none, and
     * stands in the height of the first of its wrapped parts.
     */
    record Row(int line, int number, int top, int height, int firstHeight) {}

    private record Box(int x, int y, int width, int height) {}

    /** The view must already be in its scrolled window. */
    Viewport(TextView view, Buffer buffer, TextModel model) {
        this.view = view;
        text = GtkTextView.of(view);
        this.buffer = buffer;
        this.model = model;
        across = Objects.requireNonNull(text.getHadjustment());
        down = Objects.requireNonNull(text.getVadjustment());
    }

    /** Returns the rows that show, as far as the first that is not yet measured. */
    List<Row> rows() {
        Box visible = visible();
        text.getLineAtY(iter, visible.y());
        List<Row> rows = new ArrayList<>();
        for (int index = Buffer.rowOf(iter), count = buffer.rowCount(); index < count; index++) {
            buffer.handle.getIterAtLine(iter, index);
            Box box = rowBox();
            int line = buffer.breaks.lineOf(index);
            int top = box.y() - visible.y();
            boolean starts = buffer.breaks.firstRowOf(line) == index && !model.continues(line);
            rows.add(new Row(line, starts ? model.number(line) : 0, top, box.height(), firstHeight(box)));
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
        lowest = down.getUpper() - down.getPageSize();
        if (hasPlace && lowest > lowestBefore && down.getValue() > lowestBefore - 1) {
            buffer.handle.getIterAtLine(iter, topRow);
            int lost = rowBox().y() + topOffset - visible().y();
            if (lost > 0) {
                scroll(down, lost);
            }
        }
        int top = visible().y();
        text.getLineAtY(iter, top);
        topRow = Buffer.rowOf(iter);
        topOffset = top - rowBox().y();
        hasPlace = view.getHeight() > 0 && rowBox().height() > 0;
    }

    /** Returns the first line of which more than a sliver shows. */
    static int topOf(List<Row> rows) {
        Row first = rows.getFirst();
        return (rows.size() > 1 && first.top() + first.height() <= SLIVER ? rows.get(1) : first).line();
    }

    void wantCaret() {
        wantTop(-1);
    }

    void wantTop(int line) {
        wantedTop = line;
        attemptsLeft = MAX_ATTEMPTS;
    }

    boolean isApproaching() {
        return attemptsLeft > 0;
    }

    /**
     * Scrolls to the caret or the line that is wanted, which may take a call in each of a few frames. GTK's own scrolling
     * glides towards a place that moves as rows are measured, and stops short; it serves here to measure those nearby.
     */
    void approach() {
        if (attemptsLeft > 0) {
            attemptsLeft--;
            if (wantedTop < 0) {
                approachCaret();
            } else {
                approachTop();
            }
        }
    }

    private void approachTop() {
        buffer.toLine(iter, wantedTop);
        Box row = rowBox();
        if (row.height() == 0) {
            measureNearby(0);
            return;
        }
        double before = down.getValue();
        down.setValue(wantedTop == 0 ? 0 : before + row.y() - visible().y());
        List<Row> rows = rows();
        boolean stays = down.getValue() == before && rows.getLast().height() > 0;
        if (stays && (topOf(rows) == wantedTop || rows.getLast().line() == buffer.lineCount() - 1)) {
            attemptsLeft = 0;
        }
    }

    private void approachCaret() {
        buffer.handle.getIterAtMark(iter, buffer.caretMark);
        if (rowBox().height() == 0) {
            measureNearby(0.5);
            return;
        }
        Box visible = visible();
        text.getIterLocation(iter, rectangle);
        int x = rectangle.x();
        int right = x < visible.x() || x >= visible.x() + visible.width()
                ? (x + SIDE_ROOM < visible.width() ? 0 : x - visible.width() / 2) - visible.x()
                : 0;
        int below = distance(rectangle.y() - visible.y(), rectangle.height(), visible.height());
        // Rows above the caret that are not yet measured may still push it out.
        if (right == 0 && below == 0 && rows().getLast().height() > 0) {
            attemptsLeft = 0;
        }
        // Even by nothing, since that ends a glide.
        scroll(across, right);
        scroll(down, below);
    }

    /** GTK acts on a wish to scroll only after a row has changed. A mark that comes and goes is the least change. */
    private void measureNearby(double alignment) {
        GtkTextMark mark = buffer.handle.createMark(iter, false);
        text.scrollToMark(mark, 0.0, true, 1.0, alignment);
        mark.setVisible(true);
        buffer.handle.deleteMark(mark);
        view.queueAllocate();
    }

    /** A row near the edge comes just into view, and a distant one to the middle. */
    private static int distance(int top, int height, int room) {
        int least = top < 0 ? top : Math.clamp(top + height - room, 0, top);
        return Math.abs(least) <= 2 * height ? least : top - (room - height) / 2;
    }

    private static void scroll(GtkAdjustment adjustment, int pixels) {
        adjustment.setValue(adjustment.getValue() + pixels);
    }

    private int firstHeight(Box row) {
        if (row.height() == 0 || !model.options().wraps()) {
            return row.height();
        }
        text.getIterLocation(iter, rectangle);
        return 2 * (rectangle.y() - row.y()) + rectangle.height();
    }

    private Box visible() {
        text.getVisibleRect(rectangle);
        return new Box(rectangle.x(), rectangle.y(), rectangle.width(), rectangle.height());
    }

    private Box rowBox() {
        text.getLineYrange(iter, rowTop, rowHeight);
        return new Box(0, rowTop.get(), 0, rowHeight.get());
    }
}
