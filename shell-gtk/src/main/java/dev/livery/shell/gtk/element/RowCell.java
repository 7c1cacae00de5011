package dev.livery.shell.gtk.element;

import dev.livery.gtk.GtkAccessibleState;
import dev.livery.gtk.GtkListItem;
import dev.livery.gtk.GtkWidget;
import dev.livery.shell.gtk.base.Areas;
import dev.livery.shell.gtk.base.Make;
import dev.livery.shell.gtk.base.Marks;
import dev.livery.shell.gtk.base.Widgets;
import dev.livery.shell.internal.dock.Rect;
import dev.livery.shell.internal.table.ListState;
import dev.livery.shell.internal.table.MarkedText;
import dev.livery.shell.view.Row;
import java.util.List;
import java.util.Objects;
import org.gnome.gtk.Box;
import org.gnome.gtk.Image;
import org.gnome.gtk.Label;
import org.gnome.gtk.Orientation;
import org.gnome.gtk.Widget;

/** The widgets of one line of a list, reused for whichever row scrolls into its place. */
final class RowCell {
    private static final int INDENT = 14;
    private static final int GAP = 6;
    /** About the room that the padding of the list and the row takes, and that an icon takes. */
    private static final int MARGINS = 28;

    private static final int ICON = 16 + GAP;
    private static final int DIGIT = 9;
    private static final int MAX_DEPTH = 200;

    private final GtkListItem item;
    private final RenderContext context;
    private final Icons icons;
    private final Box line = Make.box(Orientation.HORIZONTAL, GAP);
    private final Image arrow = Make.image();
    private final Image icon = Make.image();
    final Label title = Widgets.label("lv-row-title");
    private final Label detail = Widgets.label("lv-row-detail");

    RowCell(GtkListItem item, RenderContext context) {
        this.item = item;
        this.context = context;
        icons = context.icons();
        // The detail takes the room that the title leaves.
        detail.setMaxWidthChars(1);
        detail.setHexpand(true);
        detail.setXalign(1);
        for (Widget part : List.of(arrow, icon, title, detail)) {
            line.append(part);
        }
        item.setChild(GtkWidget.of(line));
    }

    /** Returns the index of the row shown, or -1. */
    int position() {
        return item.getPosition();
    }

    /** Returns GTK's widget around the line, which has the row's padding. It is there while the row shows. */
    GtkWidget frame() {
        return Objects.requireNonNull(GtkWidget.of(line).getParent());
    }

    boolean shows() {
        return line.getMapped() && position() >= 0;
    }

    boolean isOnArrow(Widget list, double x) {
        Rect area = Areas.of(arrow, list);
        return arrow.getVisible() && x >= area.x() - GAP && x < area.x() + area.width() + GAP / 2.0;
    }

    /** Shows a row; in a tree, one without children leaves room for an arrow. */
    void show(Row row, MarkedText text, boolean inTree, int listWidth) {
        boolean expands = row.expansion() != Row.Expansion.NONE;
        boolean expanded = row.expansion() == Row.Expansion.EXPANDED;
        line.setMarginStart(Math.clamp(row.depth(), 0, MAX_DEPTH) * context.zoomed(INDENT));
        line.setSpacing(context.zoomed(GAP));
        icons.show(arrow, !inTree ? "" : expanded ? Icons.DOWN : Icons.RIGHT);
        arrow.setOpacity(expands ? 1 : 0);
        icons.show(icon, row.icon());
        int digits = ListState.keepsDetail(row) ? row.detail().length() : 0;
        detail.setWidthChars(digits > 0 ? digits : -1);
        int beside = line.getMarginStart()
                + context.zoomed(MARGINS + (inTree ? ICON : 0) + (row.icon().isEmpty() ? 0 : ICON))
                + (row.detail().isEmpty() ? 0 : context.zoomed(Math.max(ICON, GAP + digits * DIGIT)));
        title.setMarkup(Marks.markup(text, GtkWidget.of(title), listWidth - beside));
        detail.setLabel(Widgets.whole(row.detail()));
        detail.setVisible(!row.detail().isEmpty());
        item.setAccessibleLabel(row.title());
        item.setAccessibleDescription(row.detail());
        GtkWidget frame = GtkWidget.of(line).getParent();
        if (frame == null) {
            return;
        }
        if (expands) {
            Widgets.state(frame, GtkAccessibleState.EXPANDED, expanded);
        } else {
            frame.resetAccessibleState(GtkAccessibleState.EXPANDED);
        }
    }
}
