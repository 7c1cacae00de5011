package dev.livery.shell.gtk.element;

import dev.livery.gtk.GtkCustomLayout;
import dev.livery.gtk.GtkOrientation;
import dev.livery.gtk.GtkWidget;
import dev.livery.shell.gtk.base.Children;
import dev.livery.shell.gtk.base.Pane;
import dev.livery.shell.gtk.base.Widgets;
import dev.livery.shell.internal.element.FormLayout;
import dev.livery.shell.view.FormElement;
import java.util.List;
import org.gnome.gtk.AccessibleRole;
import org.gnome.gtk.Box;
import org.gnome.gtk.Orientation;
import org.gnome.gtk.Widget;
import org.jspecify.annotations.Nullable;

/** Holds a form's labels, inputs and notes where {@link FormLayout} puts them. */
final class FormPart extends BasePart<FormElement, Box>
        implements GtkCustomLayout.HeightForWidth, FormLayout.Measures<Widget> {
    private final Children children = new Children(widget);
    private List<Widget> cells = List.of();

    FormPart(RenderContext context) {
        super(context, FormElement.class, Widgets.box(AccessibleRole.GROUP, "lv-form"));
        GtkCustomLayout.install(GtkWidget.of(widget), this);
    }

    @Override
    void show(@Nullable FormElement before, FormElement form) {
        widget.queueResize();
    }

    @Override
    public void setChildren(List<Widget> widgets) {
        cells = widgets;
        children.set(widgets);
    }

    @Override
    boolean fillsRow() {
        return true;
    }

    @Override
    public GtkCustomLayout.Request measure(GtkOrientation orientation) {
        FormLayout<Widget> form = layout();
        if (orientation == GtkOrientation.VERTICAL) {
            return new GtkCustomLayout.Request(0, (int) form.naturalHeight(form.naturalWidth()));
        }
        int least = cells.stream()
                .mapToInt(cell -> Sizes.width(cell).minimum())
                .max()
                .orElse(0);
        return new GtkCustomLayout.Request(least, Math.max(least, (int) form.naturalWidth()));
    }

    @Override
    public GtkCustomLayout.Request measureHeight(int width) {
        FormLayout<Widget> form = layout();
        return new GtkCustomLayout.Request((int) form.leastHeight(width), (int) form.naturalHeight(width));
    }

    @Override
    public void allocate(int width, int height) {
        layout().arrange(width, height, Pane::put);
    }

    @Override
    public double naturalWidth(Widget cell) {
        return Sizes.width(cell).natural();
    }

    @Override
    public double naturalHeight(Widget cell, double width) {
        return Sizes.height(cell, (int) width).natural();
    }

    @Override
    public double leastHeight(Widget cell, double width) {
        return Sizes.height(cell, (int) width).minimum();
    }

    @Override
    public boolean grows(Widget cell) {
        return cell.computeExpand(Orientation.VERTICAL);
    }

    @Override
    public void dispose() {
        super.dispose();
        GtkCustomLayout.uninstall(GtkWidget.of(widget));
    }

    private FormLayout<Widget> layout() {
        return new FormLayout<>(
                shown(), cells, this, context.zoom(), context.style().controlHeight(context.theme()));
    }
}
