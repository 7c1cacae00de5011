package dev.livery.shell.gtk.base;

import dev.livery.gtk.GtkWidget;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.gnome.gtk.Widget;

/** The children of a widget, kept on this side so that GTK is never asked for them. */
public final class Children {
    private final Widget parent;
    private List<Widget> widgets = List.of();

    public Children(Widget parent) {
        this.parent = parent;
    }

    /** Returns the children that no other parent has taken since they were set. */
    public List<Widget> present() {
        List<Widget> present = new ArrayList<>();
        for (Widget widget : widgets) {
            if (holds(widget)) {
                present.add(widget);
            }
        }
        return present;
    }

    /** Holds exactly these, in order, taking them from other parents. One that stays is left undisturbed. */
    public void set(List<? extends Widget> next) {
        if (next.equals(widgets) && present().size() == widgets.size()) {
            return;
        }
        Set<Widget> kept = new HashSet<>(next);
        for (Widget widget : widgets) {
            if (!kept.contains(widget) && holds(widget)) {
                widget.unparent();
            }
        }
        Widget previous = null;
        for (Widget widget : next) {
            if (!holds(widget)) {
                widget.unparent();
            }
            widget.insertAfter(parent, previous);
            previous = widget;
        }
        widgets = List.copyOf(next);
    }

    public boolean holds(Widget widget) {
        return GtkWidget.of(parent).equals(GtkWidget.of(widget).getParent());
    }
}
