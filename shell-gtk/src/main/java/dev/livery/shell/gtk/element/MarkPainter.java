package dev.livery.shell.gtk.element;

import dev.livery.gtk.GtkSnapshot;
import dev.livery.gtk.gdk.GdkPaintable;
import dev.livery.gtk.gdk.GdkRGBA;
import dev.livery.gtk.gdk.GraphenePoint;
import dev.livery.gtk.gdk.GrapheneRect;
import dev.livery.gtk.gdk.GrapheneSize;
import dev.livery.gtk.gdk.GskFillRule;
import dev.livery.gtk.gdk.GskLineCap;
import dev.livery.gtk.gdk.GskLineJoin;
import dev.livery.gtk.gdk.GskPath;
import dev.livery.gtk.gdk.GskStroke;
import dev.livery.gtk.pango.PangoLayout;
import dev.livery.shell.internal.dock.Rect;
import dev.livery.shell.internal.element.Mark;
import dev.livery.theme.Rgba;
import java.lang.foreign.Arena;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Turns a painter's marks into GTK's render nodes, which are sharp at any scale. */
final class MarkPainter {
    private MarkPainter() {}

    /** Returns a picture of the marks, which the caller must release. Text is set in {@code layout}'s font. */
    static @Nullable GdkPaintable paint(List<Mark> marks, PangoLayout layout, int width, int height) {
        try (Arena arena = Arena.ofConfined()) {
            GtkSnapshot snapshot = GtkSnapshot.create();
            for (Mark mark : marks) {
                switch (mark) {
                    case Mark.Rectangle(Rect area, Rgba color) ->
                        snapshot.appendColor(
                                color(arena, color),
                                new GrapheneRect(
                                        arena, (float) area.x(), (float) area.y(), (float) area.width(), (float)
                                                area.height()));
                    case Mark.Text(String text, double x, double y, Rgba color) -> {
                        layout.setText(text);
                        snapshot.save();
                        snapshot.translate(new GraphenePoint(arena, (float) x, (float) y));
                        snapshot.appendLayout(layout, color(arena, color));
                        snapshot.restore();
                    }
                    case Mark.Shape shape -> append(snapshot, shape, color(arena, shape.color()));
                }
            }
            return snapshot.freeToPaintable(new GrapheneSize(arena, width, height));
        }
    }

    private static void append(GtkSnapshot snapshot, Mark.Shape shape, GdkRGBA color) {
        GskPath path = Objects.requireNonNull(GskPath.parse(shape.path()), "GTK cannot read a path");
        if (shape.lineWidth() == 0) {
            snapshot.appendFill(path, GskFillRule.WINDING, color);
        } else {
            GskStroke stroke = GskStroke.create((float) shape.lineWidth());
            stroke.setLineCap(GskLineCap.ROUND);
            stroke.setLineJoin(GskLineJoin.ROUND);
            snapshot.appendStroke(path, stroke, color);
            stroke.free();
        }
        path.unref();
    }

    private static GdkRGBA color(Arena arena, Rgba color) {
        return new GdkRGBA(arena, color.red() / 255f, color.green() / 255f, color.blue() / 255f, color.alpha() / 255f);
    }
}
