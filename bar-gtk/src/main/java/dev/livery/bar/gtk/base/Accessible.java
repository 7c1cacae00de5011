package dev.livery.bar.gtk.base;

import dev.livery.bar.internal.format.Markup;
import dev.livery.gtk.GtkAccessibleProperty;
import dev.livery.gtk.GtkAccessibleRole;
import dev.livery.gtk.GtkWidget;

/** What screen readers are told of a widget. */
public final class Accessible {

    private Accessible() {}

    public static void name(GtkWidget widget, String name) {
        widget.updateAccessibleProperty(GtkAccessibleProperty.LABEL, Markup.plain(name));
    }

    public static void description(GtkWidget widget, String text) {
        widget.updateAccessibleProperty(GtkAccessibleProperty.DESCRIPTION, Markup.plain(text));
    }

    /** Call it before the widget is shown. */
    public static void role(GtkWidget widget, GtkAccessibleRole role) {
        widget.setAccessibleRole(role);
    }
}
