package dev.livery.shell.gtk.table;

import dev.livery.gtk.GtkAccessibleState;
import dev.livery.gtk.GtkAlign;
import dev.livery.gtk.GtkInscription;
import dev.livery.gtk.GtkInscriptionOverflow;
import dev.livery.gtk.GtkListItem;
import dev.livery.gtk.GtkWidget;
import dev.livery.shell.gtk.base.Make;
import dev.livery.shell.gtk.base.Marks;
import dev.livery.shell.gtk.base.Widgets;
import dev.livery.shell.internal.table.ColumnLayout;
import dev.livery.shell.internal.table.MarkedText;
import dev.livery.shell.internal.table.TableControl;
import dev.livery.shell.view.Column;
import dev.livery.shell.view.Row;
import java.util.Objects;
import org.gnome.gtk.Box;
import org.gnome.gtk.Image;
import org.gnome.gtk.Orientation;
import org.jspecify.annotations.Nullable;

/** The widgets of one cell, reused for whichever row scrolls into its place. It touches only what has changed. */
final class Cell {
    static final int INDENT = 16;
    /** As in the style sheet. */
    static final int PADDING = 8;

    final GtkInscription label = GtkInscription.create();
    final GtkListItem item;
    private final Look look;
    private final @Nullable Box line;
    private final @Nullable Image arrow;
    private MarkedText text = MarkedText.EMPTY;
    private int room;
    private Column.Alignment alignment = Column.Alignment.START;
    private Row.@Nullable Expansion expansion;
    private int indent;
    /** Null at first, as the frame may have had another cell in it. */
    private @Nullable Boolean current;

    Cell(GtkListItem item, Look look, boolean hasArrow) {
        this.item = item;
        this.look = look;
        label.setTextOverflow(GtkInscriptionOverflow.ELLIPSIZE_END);
        label.setMinChars(0);
        label.setValign(GtkAlign.CENTER);
        if (hasArrow) {
            line = Make.box(Orientation.HORIZONTAL, 2);
            arrow = Make.image();
            line.append(arrow);
            label.setHexpand(true);
            label.setParent(GtkWidget.of(line));
            item.setChild(GtkWidget.of(line));
        } else {
            line = null;
            arrow = null;
            item.setChild(label);
        }
    }

    /** Returns GTK's widget around the content, which has the cell's padding. */
    GtkWidget frame() {
        return Objects.requireNonNull((line == null ? label : GtkWidget.of(line)).getParent());
    }

    void show(TableControl<?> table, ColumnLayout.Slot slot) {
        int row = item.getPosition();
        if (row < 0) {
            return;
        }
        if (line != null && arrow != null) {
            showTree(line, arrow, table.expansion(row), table.depth(row) * look.zoomed(INDENT));
        }
        showText(
                table.text(row, slot.column()),
                slot.width() - look.zoomed(2 * PADDING) - (line == null ? 0 : indent + look.zoomed(INDENT + 2)));
        if (slot.alignment() != alignment) {
            alignment = slot.alignment();
            label.setXalign(slot.lead());
        }
        boolean isCurrent = row == table.currentRow() && slot.column() == table.currentColumn();
        if (current == null || current != isCurrent) {
            current = isCurrent;
            if (isCurrent) {
                frame().addCssClass("lv-current");
            } else {
                frame().removeCssClass("lv-current");
            }
        }
    }

    private void showText(MarkedText next, int nextRoom) {
        // Only markup takes back the marks of markup.
        if (!next.marks().isEmpty() || !text.marks().isEmpty()) {
            if (nextRoom != room || !next.equals(text)) {
                label.setMarkup(Marks.markup(next, label, nextRoom));
            }
        } else if (!next.text().equals(text.text())) {
            label.setText(next.text());
        }
        text = next;
        room = nextRoom;
    }

    private void showTree(Box box, Image image, Row.Expansion state, int margin) {
        if (margin != indent) {
            indent = margin;
            box.setMarginStart(Math.min(margin, Short.MAX_VALUE));
        }
        GtkWidget row = frame().getParent();
        if (state != expansion && row != null) {
            expansion = state;
            look.showArrow(image, state == Row.Expansion.EXPANDED);
            image.setOpacity(state == Row.Expansion.NONE ? 0 : 1);
            if (state == Row.Expansion.NONE) {
                row.resetAccessibleState(GtkAccessibleState.EXPANDED);
            } else {
                Widgets.state(row, GtkAccessibleState.EXPANDED, state == Row.Expansion.EXPANDED);
            }
        }
    }
}
