package dev.livery.shell.gtk.element;

import dev.livery.gtk.GtkCustomLayout;
import dev.livery.gtk.GtkOrientation;
import dev.livery.gtk.GtkWidget;
import dev.livery.shell.gtk.base.Children;
import dev.livery.shell.gtk.base.Pane;
import dev.livery.shell.gtk.base.Widgets;
import java.util.List;
import org.gnome.gtk.AccessibleRole;
import org.gnome.gtk.Align;
import org.gnome.gtk.Box;
import org.gnome.gtk.Widget;

/** Gives a widget a width. GTK's own size request can only make one wider. */
final class WidthFrame implements GtkCustomLayout.HeightForWidth, AutoCloseable {
    final Box box = Widgets.box(AccessibleRole.GENERIC);
    private final Children children = new Children(box);
    private final Widget child;
    private int width;
    private boolean inRow;

    /** Takes the child from its parent. */
    WidthFrame(Widget child) {
        this.child = child;
        GtkCustomLayout.install(GtkWidget.of(box), this);
        children.set(List.of(child));
    }

    /** Sets the width, or the child's own for 0. In a column, the child still shrinks with a narrow panel. */
    void set(int pixels, boolean isInRow) {
        if (pixels != width || isInRow != inRow) {
            width = pixels;
            inRow = isInRow;
            box.setHalign(inRow || width == 0 ? Align.FILL : Align.START);
            box.queueResize();
        }
    }

    @Override
    public GtkCustomLayout.Request measure(GtkOrientation orientation) {
        if (orientation == GtkOrientation.VERTICAL) {
            return Sizes.height(child, -1);
        }
        GtkCustomLayout.Request own = Sizes.width(child);
        int wanted = Math.max(width, own.minimum());
        return width == 0 ? own : new GtkCustomLayout.Request(inRow ? wanted : own.minimum(), wanted);
    }

    @Override
    public GtkCustomLayout.Request measureHeight(int available) {
        return Sizes.height(child, inRow || width == 0 ? available : Math.min(available, width));
    }

    @Override
    public void allocate(int wide, int high) {
        Pane.put(child, 0, 0, wide, high);
    }

    @Override
    public void close() {
        GtkCustomLayout.uninstall(GtkWidget.of(box));
        children.set(List.of());
    }
}
