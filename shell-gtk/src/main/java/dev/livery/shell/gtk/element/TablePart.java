package dev.livery.shell.gtk.element;

import dev.livery.shell.gtk.table.Look;
import dev.livery.shell.gtk.table.Table;
import dev.livery.shell.view.Element;
import dev.livery.shell.view.TableElement;
import org.gnome.gtk.Image;
import org.gnome.gtk.Widget;
import org.jspecify.annotations.Nullable;

/** A table's place in a tree of elements. */
final class TablePart extends BasePart<Element, Widget> {
    final Table table;
    private final Runnable restyle;

    TablePart(RenderContext context) {
        this(context, new Table(look(context), context.pendingEdit(), context.shell()::report));
    }

    private TablePart(RenderContext context, Table table) {
        super(context, Element.class, table.widget());
        this.table = table;
        restyle = table::redraw;
        context.themeListeners().add(restyle);
    }

    @Override
    void show(@Nullable Element before, Element element) {
        table.show((TableElement<?>) element);
    }

    @Override
    Widget keyboardTarget() {
        return table.keyboardTarget();
    }

    @Override
    boolean fillsRow() {
        return true;
    }

    @Override
    public void dispose() {
        context.themeListeners().remove(restyle);
        table.close();
        super.dispose();
    }

    private static Look look(RenderContext context) {
        return new Look() {
            @Override
            public double zoom() {
                return context.zoom();
            }

            @Override
            public void showArrow(Image image, boolean expanded) {
                context.icons().show(image, expanded ? Icons.DOWN : Icons.RIGHT);
            }
        };
    }
}
