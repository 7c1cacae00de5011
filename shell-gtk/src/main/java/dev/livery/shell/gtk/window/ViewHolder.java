package dev.livery.shell.gtk.window;

import dev.livery.gtk.GtkRoot;
import dev.livery.gtk.GtkWidget;
import dev.livery.shell.gtk.base.FocusMemory;
import dev.livery.shell.gtk.base.Pane;
import dev.livery.shell.gtk.base.Widgets;
import dev.livery.shell.gtk.element.ElementTree;
import dev.livery.shell.gtk.element.RenderContext;
import dev.livery.shell.view.Element;
import java.util.List;
import org.gnome.gtk.AccessibleRole;
import org.gnome.gtk.Widget;
import org.jspecify.annotations.Nullable;

/** A view's widgets, which outlive the groups that show them. */
final class ViewHolder implements AutoCloseable {
    final ElementTree tree;
    private final Pane pane = new Pane(AccessibleRole.TAB_PANEL);
    private final FocusMemory focus = new FocusMemory();

    ViewHolder(RenderContext context, String tabId) {
        tree = new ElementTree(context, tabId);
        pane.setChildren(List.of(tree.widget()));
    }

    Widget widget() {
        return pane.widget();
    }

    void show(Element content) {
        tree.show(content);
    }

    void noteFocus() {
        if (!widget().isFocus()) {
            widget().setFocusable(false);
            focus.note(widget());
        }
    }

    @Nullable
    GtkWidget lastFocus() {
        return focus.widget();
    }

    /** Gives the keyboard to where it last was in the view, or to the view itself if nothing in it takes keys. */
    void focus() {
        if (!Widgets.holdsFocus(tree.widget()) && !focus.restore(widget()) && !tree.focus()) {
            catchFocus();
        }
    }

    /** Keeps the keyboard from staying elsewhere, without scrolling anything into view. */
    void catchFocus() {
        if (widget().getMapped() && !Widgets.holdsFocus(widget())) {
            widget().setFocusable(true);
            widget().grabFocus();
        }
    }

    /**
     * Takes the keyboard out of a view that is about to close, and returns whether it was there. GTK would give it to
     * the next widget after its next paint, which may come before the next frame and would pass for the user's doing.
     */
    boolean dropFocus() {
        GtkRoot root = GtkWidget.of(widget()).getRoot();
        if (root == null || !Widgets.holdsFocus(widget())) {
            return false;
        }
        root.setFocus(null);
        return true;
    }

    @Override
    public void close() {
        focus.forget();
        widget().unparent();
        tree.show(null);
        pane.close();
    }
}
