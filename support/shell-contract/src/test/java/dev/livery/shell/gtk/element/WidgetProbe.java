package dev.livery.shell.gtk.element;

import dev.livery.gtk.GtkWidget;
import dev.livery.probe.Probe;
import dev.livery.shell.gtk.base.Areas;
import dev.livery.shell.gtk.base.Widgets;
import dev.livery.shell.gtk.table.GtkTableProbe;
import dev.livery.shell.gtk.text.EditorProbe;
import dev.livery.shell.internal.dock.Rect;
import dev.livery.shell.internal.frontend.Part;
import dev.livery.shell.view.Element;
import dev.livery.shell.view.Row;
import java.util.Comparator;
import java.util.List;
import org.gnome.gtk.CheckButton;
import org.gnome.gtk.DropDown;
import org.gnome.gtk.Entry;
import org.gnome.gtk.Label;
import org.gnome.gtk.Widget;
import org.jspecify.annotations.Nullable;

/** Adds the probe's lines for the widgets and elements of one window. */
public final class WidgetProbe {
    private final Probe probe;
    private final String title;
    private final Rect origin;
    private @Nullable Runnable focusLine;

    public WidgetProbe(Probe probe, String title, Widget origin) {
        this.probe = probe;
        this.title = title;
        this.origin = Areas.onToplevel(GtkWidget.of(origin));
    }

    public void add(String kind, String id, String text, GtkWidget widget) {
        if (widget.getMapped()) {
            write(new Probe.Thing(kind, id, text), widget);
        }
    }

    /** Also notes whether the widget holds the keyboard; of those that do, the innermost comes last. */
    public void addFocusable(Probe.Thing thing, Widget widget) {
        if (widget.getMapped()) {
            write(thing, GtkWidget.of(widget));
            if (Widgets.holdsFocus(widget)) {
                focusLine = () -> write(thing.focused(), GtkWidget.of(widget));
            }
        }
    }

    public void add(ElementTree tree) {
        if (tree.widget().getMapped()) {
            tree.reconciler.visit(this::describe);
        }
    }

    public void addFocus() {
        if (focusLine != null) {
            focusLine.run();
        }
    }

    private void describe(Element element, Part<Widget> part) {
        Probe.Thing thing = Probe.describe(element, value(element, part.widget()));
        if (thing != null) {
            addFocusable(thing, part.widget());
        }
        if (part instanceof EditorPart editor) {
            addFocusable(EditorProbe.describe(editor.editor), part.widget());
        } else if (part instanceof TablePart table && part.widget().getMapped()) {
            GtkTableProbe.describe(table.table, this::write, this::addFocusable);
        } else if (part instanceof RowsPart rows) {
            describeRows(rows);
        } else if (part instanceof ContainerParts.NativePart holder && holder.keyboardTarget() instanceof Label label) {
            add("label", label.getText(), label.getText(), GtkWidget.of(label));
        }
    }

    private static String value(Element element, Widget widget) {
        return switch (element) {
            case Element.Field _ -> ((Entry) widget).getText();
            case Element.Check _ -> Boolean.toString(((CheckButton) widget).getActive());
            case Element.Choice choice -> {
                int selected = ((DropDown) widget).getSelected();
                yield selected < 0 ? "" : choice.options().get(selected);
            }
            default -> GtkInputProbe.value(element, GtkWidget.of(widget));
        };
    }

    private void describeRows(RowsPart rows) {
        List<RowCell> showing = rows.cells.values().stream()
                .filter(RowCell::shows)
                .sorted(Comparator.comparingInt(RowCell::position))
                .toList();
        for (RowCell cell : showing) {
            Rect area = Areas.of(cell.frame(), rows.widget());
            double middle = area.y() + area.height() / 2;
            if (middle >= 0 && middle < rows.widget().getHeight()) {
                Row row = rows.element().rows().get(cell.position());
                Probe.Thing thing = new Probe.Thing("row", row.title(), row.detail());
                write(thing, cell.frame());
                if (cell.position() == rows.selection.getSelected() && Widgets.holdsFocus(rows.keyboardTarget())) {
                    focusLine = () -> write(thing.focused(), cell.frame());
                }
            }
        }
    }

    private void write(Probe.Thing thing, GtkWidget widget) {
        Rect area = Areas.onToplevel(widget).moved(-origin.x(), -origin.y());
        probe.add(thing, title, area.x(), area.y(), area.width(), area.height());
    }
}
