package dev.livery.shell.gtk.base;

import dev.livery.theme.gtk.internal.calls.Natives;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import org.gnome.gtk.Widget;

/** A rectangle in some widget's coordinates. */
public record Area(double x, double y, double width, double height) {
    private static final MemorySegment RECT = Arena.global().allocate(ValueLayout.JAVA_FLOAT, 4);
    private static final MemorySegment POINT = Arena.global().allocate(ValueLayout.JAVA_DOUBLE, 2);

    /** Returns a widget's border box as {@code origin} sees it, or an empty area if they are in different windows. */
    public static Area of(Widget widget, Widget origin) {
        return of(widget.handle(), origin);
    }

    public static Area of(MemorySegment widget, Widget origin) {
        return between(widget, origin.handle());
    }

    private static Area between(MemorySegment widget, MemorySegment origin) {
        if (Natives.integer("gtk_widget_compute_bounds", widget, origin, RECT) == 0) {
            return new Area(0, 0, 0, 0);
        }
        float[] sides = RECT.toArray(ValueLayout.JAVA_FLOAT);
        return new Area(sides[0], sides[1], sides[2], sides[3]);
    }

    /** Returns where a widget is on its toplevel's surface, even if it is in a popup. */
    public static Area onToplevel(MemorySegment widget) {
        MemorySegment owner = Natives.pointer("gtk_widget_get_native", widget);
        MemorySegment surface = Natives.pointer("gtk_native_get_surface", owner);
        Area area = between(widget, owner);
        Natives.call("gtk_native_get_surface_transform", owner, POINT, POINT.asSlice(Double.BYTES));
        area = area.moved(POINT.getAtIndex(ValueLayout.JAVA_DOUBLE, 0), POINT.getAtIndex(ValueLayout.JAVA_DOUBLE, 1));
        while (Natives.isA(surface, "gdk_popup_get_type")) {
            area = area.moved(
                    Natives.integer("gdk_popup_get_position_x", surface),
                    Natives.integer("gdk_popup_get_position_y", surface));
            surface = Natives.pointer("gdk_popup_get_parent", surface);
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
