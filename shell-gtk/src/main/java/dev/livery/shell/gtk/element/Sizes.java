package dev.livery.shell.gtk.element;

import dev.livery.gtk.GtkCustomLayout;
import dev.livery.gtk.GtkOrientation;
import dev.livery.gtk.GtkWidget;
import dev.livery.gtk.base.IntRef;
import java.lang.foreign.Arena;
import org.gnome.gtk.Widget;

/** Measures widgets for the layouts of this package. */
final class Sizes {
    private static final IntRef MINIMUM = new IntRef(Arena.global());
    private static final IntRef NATURAL = new IntRef(Arena.global());

    private Sizes() {}

    static GtkCustomLayout.Request width(Widget widget) {
        return measure(widget, GtkOrientation.HORIZONTAL, -1);
    }

    /** Returns the height at a width, or at any if that is -1. */
    static GtkCustomLayout.Request height(Widget widget, int width) {
        return measure(
                widget,
                GtkOrientation.VERTICAL,
                width < 0 ? -1 : Math.max(width, width(widget).minimum()));
    }

    private static GtkCustomLayout.Request measure(Widget widget, GtkOrientation axis, int across) {
        GtkWidget.of(widget).measure(axis, across, MINIMUM, NATURAL);
        return new GtkCustomLayout.Request(MINIMUM.get(), NATURAL.get());
    }
}
