package dev.livery.shell.gtk.element;

import dev.livery.gtk.GtkWidget;
import dev.livery.shell.gtk.base.Area;
import dev.livery.shell.gtk.base.Widgets;
import dev.livery.shell.internal.frontend.Probe;
import org.gnome.gtk.Widget;
import org.jspecify.annotations.Nullable;

/** Collects the probe's lines for one window. */
public final class Survey {
    private final Probe probe;
    private final String title;
    private final Area origin;
    private final boolean hasKeyboard;
    private Probe.@Nullable Thing focused;
    private @Nullable GtkWidget focusedWidget;

    public Survey(Probe probe, String title, Widget origin, boolean hasKeyboard) {
        this.probe = probe;
        this.title = title;
        this.origin = Area.onToplevel(GtkWidget.of(origin));
        this.hasKeyboard = hasKeyboard;
    }

    public void add(String kind, String id, String text, Widget widget) {
        add(new Probe.Thing(kind, id, text), widget, false);
    }

    /** Adds a widget if it shows, and notes whether it has the keyboard if it is {@code focusable}. */
    public void add(Probe.Thing thing, Widget widget, boolean focusable) {
        if (widget.getMapped()) {
            add(thing, GtkWidget.of(widget));
            if (focusable && Widgets.holdsFocus(widget)) {
                noteFocus(thing, GtkWidget.of(widget));
            }
        }
    }

    /** Adds the line for the focus, which belongs to the innermost thing that has it. */
    public void finish() {
        if (hasKeyboard && focused != null && focusedWidget != null) {
            add(focused, focusedWidget);
        }
    }

    void noteFocus(Probe.Thing thing, GtkWidget widget) {
        focused = thing.focused();
        focusedWidget = widget;
    }

    public void add(Probe.Thing thing, GtkWidget widget) {
        Area area = Area.onToplevel(widget).moved(-origin.x(), -origin.y());
        probe.add(thing, title, area.x(), area.y(), area.width(), area.height());
    }
}
