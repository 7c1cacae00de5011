package dev.livery.shell.gtk.table;

import dev.livery.gtk.GtkLabel;
import dev.livery.gtk.GtkStateFlags;
import dev.livery.gtk.GtkWidget;
import dev.livery.probe.Probe.Thing;
import dev.livery.shell.gtk.base.Areas;
import dev.livery.shell.internal.dock.Rect;
import java.util.Comparator;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.gnome.gtk.Widget;

/** Reads a table's widgets for the probe; {@code TableTest} says what the lines mean. */
public final class GtkTableProbe {
    private GtkTableProbe() {}

    public static void describe(Table table, BiConsumer<Thing, GtkWidget> add, BiConsumer<Thing, Widget> addFocusable) {
        addFocusable.accept(
                new Thing("label", table.placeholder.getText(), table.placeholder.getText()), table.placeholder);
        GtkWidget header = table.columns.header();
        for (GtkWidget title = header.getFirstChild(); title != null; title = title.getNextSibling()) {
            GtkWidget box = title.getFirstChild();
            String order = Stream.of("ascending", "descending")
                    .filter(name ->
                            box.getLastChild().getMapped() && box.getLastChild().hasCssClass(name))
                    .findFirst()
                    .orElse("");
            if (isInView(table, title, 0)) {
                add.accept(
                        new Thing("column", GtkLabel.cast(box.getFirstChild()).getText(), order), title);
            }
        }
        table.columns.shown.stream()
                .flatMap(column -> column.cells.values().stream())
                .filter(cell -> cell.label.getMapped() && !cell.label.getText().isEmpty())
                .filter(cell -> isInView(table, cell.frame(), header.getHeight()))
                .sorted(Comparator.comparingInt(cell -> cell.item.getPosition()))
                .forEach(cell -> {
                    boolean selected = cell.frame().getParent().getStateFlags().contains(GtkStateFlags.SELECTED);
                    String state =
                            (selected ? "selected" : "") + (cell.frame().hasCssClass("lv-current") ? " current" : "");
                    add.accept(new Thing("cell", cell.label.getText(), state.strip()), cell.frame());
                });
        addFocusable.accept(new Thing("field", "cell", table.editor.getText()), table.editor);
    }

    private static boolean isInView(Table table, GtkWidget widget, int top) {
        Rect area = Areas.of(widget, table.widget());
        return new Rect(0, top, table.widget().getWidth(), table.widget().getHeight() - top)
                .contains(area.x() + area.width() / 2, area.y() + area.height() / 2);
    }
}
