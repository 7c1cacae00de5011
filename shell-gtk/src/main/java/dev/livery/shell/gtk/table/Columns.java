package dev.livery.shell.gtk.table;

import dev.livery.gtk.GtkAlign;
import dev.livery.gtk.GtkColumnView;
import dev.livery.gtk.GtkColumnViewColumn;
import dev.livery.gtk.GtkCustomSorter;
import dev.livery.gtk.GtkLabel;
import dev.livery.gtk.GtkListItem;
import dev.livery.gtk.GtkSignalListItemFactory;
import dev.livery.gtk.GtkSortType;
import dev.livery.gtk.GtkWidget;
import dev.livery.gtk.glib.Signals;
import dev.livery.gtk.pango.PangoEllipsizeMode;
import dev.livery.shell.internal.table.ColumnLayout.Slot;
import dev.livery.shell.internal.table.TableControl;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A column view's columns, one for each of the core's slots, with their cells. */
final class Columns implements AutoCloseable {
    final List<Shown> shown = new ArrayList<>();
    private final GtkColumnView view;
    private final TableControl<?> table;
    private final Look look;
    private final Runnable resized;
    /** GTK draws the indicator only for a column with a sorter. Nothing asks this one to sort. */
    private final GtkCustomSorter sorter = GtkCustomSorter.create();

    private @Nullable Shown sorted;
    private boolean descending;
    private boolean isTree;

    Columns(GtkColumnView view, TableControl<?> table, Look look, Runnable resized) {
        this.view = view;
        this.table = table;
        this.look = look;
        this.resized = resized;
    }

    /** Returns whether the slots differ from those before. */
    boolean show(List<Slot> slots) {
        boolean differs = slots.size() != shown.size();
        keep(isTree == table.isTree() ? slots.size() : 0);
        isTree = table.isTree();
        for (int i = 0; i < slots.size(); i++) {
            if (i == shown.size()) {
                shown.add(new Shown(slots.get(i), isTree && i == 0));
            }
            differs |= shown.get(i).show(slots.get(i), i, i == slots.size() - 1);
        }
        int column = table.sort().column();
        indicate(
                shown.stream()
                        .filter(one -> column >= 0 && one.slot.column() == column)
                        .findFirst()
                        .orElse(null),
                table.sort().isDescending());
        return differs;
    }

    void fill() {
        // Row by row, so that the model is asked once for each.
        List<List<Cell>> cells =
                shown.stream().map(column -> List.copyOf(column.cells.values())).toList();
        int rows = cells.stream().mapToInt(List::size).max().orElse(0);
        for (int row = 0; row < rows; row++) {
            for (int i = 0; i < cells.size(); i++) {
                if (row < cells.get(i).size()) {
                    cells.get(i).get(row).show(table, shown.get(i).slot);
                }
            }
        }
    }

    GtkWidget header() {
        return Objects.requireNonNull(view.getFirstChild());
    }

    @Nullable
    GtkWidget title(int index) {
        GtkWidget title = header().getFirstChild();
        for (int i = 0; i < index && title != null; i++) {
            title = title.getNextSibling();
        }
        return title;
    }

    @Override
    public void close() {
        keep(0);
        sorter.unref();
    }

    private void keep(int count) {
        while (shown.size() > count) {
            Shown last = shown.removeLast();
            if (last.equals(sorted)) {
                indicate(null, false);
            }
            last.signals.close();
            view.removeColumn(last.column);
            last.column.unref();
        }
    }

    private void indicate(@Nullable Shown next, boolean down) {
        if (Objects.equals(next, sorted) && down == descending) {
            return;
        }
        view.sortByColumn(null, GtkSortType.ASCENDING);
        if (sorted != null) {
            sorted.column.setSorter(null);
        }
        sorted = next;
        descending = down;
        if (next != null) {
            next.column.setSorter(sorter);
            view.sortByColumn(next.column, down ? GtkSortType.DESCENDING : GtkSortType.ASCENDING);
        }
    }

    /** One of GTK's columns. */
    final class Shown {
        final Map<GtkListItem, Cell> cells = new LinkedHashMap<>();
        Slot slot;
        private final Signals signals = new Signals();
        private final GtkColumnViewColumn column;
        private boolean isNew = true;

        Shown(Slot first, boolean hasArrows) {
            slot = first;
            GtkSignalListItemFactory factory = GtkSignalListItemFactory.create();
            signals.on(factory, "setup", setup -> {
                GtkListItem item = setup.pointer(0, GtkListItem::new);
                cells.put(item, new Cell(item, look, hasArrows));
            });
            signals.on(
                    factory,
                    "bind",
                    bind -> Objects.requireNonNull(cells.get(bind.pointer(0, GtkListItem::new)))
                            .show(table, slot));
            signals.on(factory, "teardown", teardown -> cells.remove(teardown.pointer(0, GtkListItem::new)));
            column = GtkColumnViewColumn.create(factory);
            column.setFixedWidth(first.width());
            signals.on(column, "notify::fixed-width", _ -> dragged());
            view.appendColumn(column);
        }

        private boolean show(Slot next, int index, boolean isLast) {
            boolean differs = isNew || !next.equals(slot);
            isNew = false;
            slot = next;
            column.setFixedWidth(next.width());
            column.setExpand(isLast);
            if (differs) {
                column.setTitle(next.title());
                column.setResizable(next.column() >= 0);
                align(title(index));
            }
            return differs;
        }

        /** GTK has no call for this. A title holds a box, with a label and the indicator. */
        private void align(@Nullable GtkWidget title) {
            GtkWidget box = title == null ? null : title.getFirstChild();
            GtkWidget label = box == null ? null : box.getFirstChild();
            if (box != null && label != null && GtkLabel.isInstance(label)) {
                GtkLabel.cast(label).setEllipsize(PangoEllipsizeMode.END);
                box.setHalign(
                        switch (slot.alignment()) {
                            case START -> GtkAlign.START;
                            case CENTER -> GtkAlign.CENTER;
                            case END -> GtkAlign.END;
                        });
            }
        }

        private void dragged() {
            int width = column.getFixedWidth();
            if (width != slot.width() && slot.column() >= 0) {
                // A double click on the edge takes the width away.
                if (width >= 0) {
                    table.layout().resize(slot.column(), width);
                }
                resized.run();
            }
        }
    }
}
