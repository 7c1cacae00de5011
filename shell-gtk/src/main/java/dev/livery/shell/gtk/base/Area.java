package dev.livery.shell.gtk.base;

import dev.livery.gtk.GtkNative;
import dev.livery.gtk.GtkWidget;
import dev.livery.gtk.base.DoubleRef;
import dev.livery.gtk.gdk.GdkPopup;
import dev.livery.gtk.gdk.GdkSurface;
import dev.livery.gtk.gdk.GrapheneRect;
import java.lang.foreign.Arena;
import org.gnome.gtk.Widget;

/** A rectangle in some widget's coordinates. */
public record Area(double x, double y, double width, double height) {
    private static final GrapheneRect RECT = new GrapheneRect(Arena.global());
    private static final DoubleRef X = new DoubleRef(Arena.global());
    private static final DoubleRef Y = new DoubleRef(Arena.global());

    /** Returns a widget's border box as {@code origin} sees it, or an empty area if they are in different windows. */
    public static Area of(Widget widget, Widget origin) {
        return of(GtkWidget.of(widget), origin);
    }

    public static Area of(GtkWidget widget, Widget origin) {
        return between(widget, GtkWidget.of(origin));
    }

    private static Area between(GtkWidget widget, GtkWidget origin) {
        return widget.computeBounds(origin, RECT)
                ? new Area(RECT.x(), RECT.y(), RECT.width(), RECT.height())
                : new Area(0, 0, 0, 0);
    }

    /** Returns where a widget is on its toplevel's surface, even if it is in a popup. */
    public static Area onToplevel(GtkWidget widget) {
        GtkNative owner = widget.getNative();
        if (owner == null) {
            return new Area(0, 0, 0, 0);
        }
        owner.getSurfaceTransform(X, Y);
        Area area = between(widget, owner).moved(X.get(), Y.get());
        GdkSurface surface = owner.getSurface();
        while (surface != null && GdkPopup.isInstance(surface)) {
            GdkPopup popup = GdkPopup.cast(surface);
            area = area.moved(popup.getPositionX(), popup.getPositionY());
            surface = popup.getParent();
        }
        return area;
    }

    public boolean contains(double pointX, double pointY) {
        return pointX >= x && pointX < x + width && pointY >= y && pointY < y + height;
    }

    public Area moved(double right, double down) {
        return new Area(x + right, y + down, width, height);
    }
}
