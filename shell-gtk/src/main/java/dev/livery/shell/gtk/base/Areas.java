package dev.livery.shell.gtk.base;

import dev.livery.gtk.GtkNative;
import dev.livery.gtk.GtkWidget;
import dev.livery.gtk.base.DoubleRef;
import dev.livery.gtk.gdk.GdkPopup;
import dev.livery.gtk.gdk.GdkSurface;
import dev.livery.gtk.gdk.GrapheneRect;
import dev.livery.shell.internal.dock.Rect;
import java.lang.foreign.Arena;
import org.gnome.gtk.Widget;

/** Finds where widgets are. */
public final class Areas {
    private static final GrapheneRect RECT = new GrapheneRect(Arena.global());
    private static final DoubleRef X = new DoubleRef(Arena.global());
    private static final DoubleRef Y = new DoubleRef(Arena.global());

    private Areas() {}

    /** Returns a widget's border box as {@code origin} sees it, or an empty area if they are in different windows. */
    public static Rect of(Widget widget, Widget origin) {
        return of(GtkWidget.of(widget), origin);
    }

    public static Rect of(GtkWidget widget, Widget origin) {
        return between(widget, GtkWidget.of(origin));
    }

    private static Rect between(GtkWidget widget, GtkWidget origin) {
        return widget.computeBounds(origin, RECT)
                ? new Rect(RECT.x(), RECT.y(), RECT.width(), RECT.height())
                : new Rect(0, 0, 0, 0);
    }

    /** Returns where a widget is on its toplevel's surface, even if it is in a popup. */
    public static Rect onToplevel(GtkWidget widget) {
        GtkNative owner = widget.getNative();
        if (owner == null) {
            return new Rect(0, 0, 0, 0);
        }
        owner.getSurfaceTransform(X, Y);
        Rect area = between(widget, owner).moved(X.get(), Y.get());
        GdkSurface surface = owner.getSurface();
        while (surface != null && GdkPopup.isInstance(surface)) {
            GdkPopup popup = GdkPopup.cast(surface);
            area = area.moved(popup.getPositionX(), popup.getPositionY());
            surface = popup.getParent();
        }
        return area;
    }
}
