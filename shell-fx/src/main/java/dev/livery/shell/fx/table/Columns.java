package dev.livery.shell.fx.table;

import dev.livery.shell.fx.base.Context;
import dev.livery.shell.internal.table.ColumnLayout.Slot;
import dev.livery.shell.internal.table.TableControl;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.IntSupplier;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;

/** A table view's columns, one for each of the core's slots, with their cells. */
final class Columns {
    final List<Shown> shown = new ArrayList<>();
    final Set<Cell> cells = Collections.newSetFromMap(new WeakHashMap<>());
    private final TableView<Boolean> view;
    private final TableControl<?> table;
    private final Context context;
    private final IntSupplier firstRow;
    private final Runnable resized;
    private boolean updating;

    Columns(TableView<Boolean> view, TableControl<?> table, Context context, IntSupplier firstRow, Runnable resized) {
        this.view = view;
        this.table = table;
        this.context = context;
        this.firstRow = firstRow;
        this.resized = resized;
    }

    /** Returns whether the slots differ from those before. */
    boolean show(List<Slot> slots) {
        boolean differs =
                !slots.equals(shown.stream().map(column -> column.slot).toList());
        if (differs) {
            updating = true;
            shown.subList(Math.min(shown.size(), slots.size()), shown.size()).clear();
            for (int i = 0; i < slots.size(); i++) {
                if (i == shown.size()) {
                    shown.add(new Shown(slots.get(i)));
                }
                shown.get(i).show(slots.get(i));
            }
            if (!view.getColumns().equals(shown)) {
                view.getColumns().setAll(shown);
            }
            updating = false;
        }
        indicate();
        return differs;
    }

    void fill() {
        // Row by row, so that the model is asked once for each.
        cells.stream()
                .sorted((one, other) -> Integer.compare(one.getIndex(), other.getIndex()))
                .forEach(Cell::fill);
    }

    private void indicate() {
        int index = table.sort().column();
        List<Shown> sorted = shown.stream()
                .filter(column -> index >= 0 && column.slot.column() == index)
                .toList();
        sorted.forEach(column -> column.setSortType(
                table.sort().isDescending() ? TableColumn.SortType.DESCENDING : TableColumn.SortType.ASCENDING));
        if (!view.getSortOrder().equals(sorted)) {
            view.getSortOrder().setAll(sorted);
        }
    }

    /** One of JavaFX's columns. */
    final class Shown extends TableColumn<Boolean, Void> {
        Slot slot;

        Shown(Slot first) {
            slot = first;
            setReorderable(false);
            setMinWidth(0);
            setMaxWidth(Double.MAX_VALUE);
            setCellFactory(_ -> {
                Cell cell = new Cell(table, context, () -> slot, firstRow);
                cells.add(cell);
                return cell;
            });
            widthProperty().subscribe(() -> {
                if (!updating && slot.column() >= 0) {
                    table.layout().resize(slot.column(), getWidth());
                    resized.run();
                }
            });
        }

        void show(Slot next) {
            slot = next;
            setText(next.title());
            setResizable(next.column() >= 0);
            // Dragging changes only the width itself, which follows a change of the wanted one. At exactly 80, JavaFX
            // would fit the column to its cells.
            setPrefWidth(0);
            setPrefWidth(next.width() - 0.001);
            getStyleClass().removeAll("lv-blank", "lv-start", "lv-center", "lv-end");
            getStyleClass()
                    .add(
                            next.column() < 0
                                    ? "lv-blank"
                                    : "lv-" + next.alignment().name().toLowerCase(Locale.ROOT));
        }
    }
}
