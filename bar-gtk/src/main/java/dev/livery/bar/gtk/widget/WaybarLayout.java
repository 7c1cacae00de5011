package dev.livery.bar.gtk.widget;

import dev.livery.bar.gtk.base.Surface;
import dev.livery.bar.internal.config.Fields;
import dev.livery.gtk.GtkBox;
import dev.livery.gtk.GtkCustomLayout;
import dev.livery.gtk.GtkCustomLayout.Request;
import dev.livery.gtk.GtkOrientation;
import dev.livery.gtk.GtkWidget;
import dev.livery.gtk.base.IntRef;
import dev.livery.gtk.gdk.GdkRectangle;
import java.lang.foreign.Arena;
import java.util.List;

/**
 * Places a bar's three boxes where GTK 3 would. GTK 4 moves the centre for a long side, and a {@link YieldingSide} would be
 * one more style node.
 */
final class WaybarLayout implements GtkCustomLayout.Callbacks {
    private static final IntRef MINIMUM = new IntRef(Arena.global());
    private static final IntRef NATURAL = new IntRef(Arena.global());
    private static final GdkRectangle PLACE = new GdkRectangle(Arena.global());

    private final List<GtkWidget> parts;
    private final GtkOrientation along;
    private final boolean keepsCenter;

    private WaybarLayout(List<GtkWidget> parts, Fields spec) {
        this.parts = parts;
        along = Widgets.orientation(spec);
        keepsCenter = spec.flag("keep_center", false);
    }

    static GtkWidget around(List<GtkWidget> parts, Fields spec, Surface surface) {
        GtkBox box = surface.owner().box(Widgets.isVertical(spec), 0);
        parts.forEach(box::append);
        GtkCustomLayout.install(box, new WaybarLayout(parts, spec));
        surface.owner().onClose(() -> GtkCustomLayout.uninstall(box));
        return box;
    }

    @Override
    public Request measure(GtkOrientation side) {
        int minimum = 0;
        int natural = 0;
        for (GtkWidget part : parts) {
            Request request = request(part, side);
            minimum = side == along ? minimum + request.minimum() : Math.max(minimum, request.minimum());
            natural = Math.max(natural, request.natural());
        }
        // A long title must not widen a bar that has a width.
        return new Request(minimum, side == along ? minimum : natural);
    }

    @Override
    public void allocate(int width, int height) {
        boolean horizontal = along == GtkOrientation.HORIZONTAL;
        int room = horizontal ? width : height;
        Request start = request(parts.get(0), along);
        Request middle = request(parts.get(1), along);
        Request end = request(parts.get(2), along);
        int center = fitted(middle, room - start.minimum() - end.minimum());
        boolean fixed = keepsCenter && parts.get(1).getVisible();
        int most = fixed ? (room - center) / 2 : room;
        int first = fitted(start, Math.min(most, room - center - end.minimum()));
        int last = fitted(end, Math.min(most, room - center - first));
        int wanted = fixed ? (room - center) / 2 : (first + room - last - center) / 2;
        int[] places = {0, Math.max(first, Math.min(wanted, room - last - center)), room - last};
        int[] lengths = {first, center, last};
        for (int i = 0; i < places.length; i++) {
            if (parts.get(i).getVisible()) {
                parts.get(i)
                        .sizeAllocate(
                                horizontal
                                        ? PLACE.set(places[i], 0, lengths[i], height)
                                        : PLACE.set(0, places[i], width, lengths[i]),
                                -1);
            }
        }
    }

    private static int fitted(Request request, int room) {
        return Math.max(request.minimum(), Math.min(request.natural(), room));
    }

    private static Request request(GtkWidget part, GtkOrientation side) {
        part.measure(side, -1, MINIMUM, NATURAL);
        return new Request(MINIMUM.get(), NATURAL.get());
    }
}
