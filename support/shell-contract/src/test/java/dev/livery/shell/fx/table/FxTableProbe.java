package dev.livery.shell.fx.table;

import dev.livery.probe.Probe.Thing;
import dev.livery.shell.fx.base.Nodes;
import dev.livery.shell.internal.dock.Rect;
import java.util.Comparator;
import java.util.Locale;
import java.util.function.BiConsumer;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.skin.TableColumnHeader;

/** Reads a table's nodes for the probe; {@code TableTest} says what the lines mean. */
public final class FxTableProbe {
    private FxTableProbe() {}

    public static void describe(Table table, BiConsumer<Thing, Node> add) {
        if (table.placeholder.getParent() != null) {
            add.accept(new Thing("label", table.placeholder.getText(), table.placeholder.getText()), table.placeholder);
        }
        for (Node node : table.lookupAll(".column-header")) {
            if (node instanceof TableColumnHeader header
                    && header.getTableColumn() instanceof Columns.Shown column
                    && isInView(table, header, 0)) {
                String order = header.lookup(".arrow") == null
                        ? ""
                        : column.getSortType().name();
                add.accept(new Thing("column", column.getText(), order.toLowerCase(Locale.ROOT)), header);
            }
        }
        table.columns.cells.stream()
                .filter(cell -> Nodes.isShown(cell) && !cell.shownText().isEmpty())
                .filter(cell -> isInView(table, cell, table.rows.headerHeight()))
                .sorted(Comparator.comparingInt(Cell::row).thenComparingInt(Cell::column))
                .forEach(cell -> {
                    boolean current = cell.getPseudoClassStates().contains(PseudoClass.getPseudoClass("current"));
                    String state = (cell.getTableRow().isSelected() ? "selected" : "") + (current ? " current" : "");
                    add.accept(new Thing("cell", cell.shownText(), state.strip()), cell);
                });
        add.accept(new Thing("field", "cell", table.editor.getText()), table.editor);
    }

    private static boolean isInView(Table table, Node node, double top) {
        Rect all = Nodes.areaInScene(table);
        Rect area = Nodes.areaInScene(node);
        return new Rect(all.x(), all.y() + top, all.width(), all.height() - top)
                .contains(area.x() + area.width() / 2, area.y() + area.height() / 2);
    }
}
