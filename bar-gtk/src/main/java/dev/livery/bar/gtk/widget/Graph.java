package dev.livery.bar.gtk.widget;

import dev.livery.bar.gtk.base.Accessible;
import dev.livery.bar.gtk.base.Mirror;
import dev.livery.bar.gtk.base.Surface;
import dev.livery.bar.gtk.base.Timer;
import dev.livery.bar.internal.config.Fields;
import dev.livery.bar.internal.format.Numbers;
import dev.livery.bar.internal.format.Plot;
import dev.livery.bar.internal.loop.EventLoop;
import dev.livery.gtk.GtkAlign;
import dev.livery.gtk.GtkContentFit;
import dev.livery.gtk.GtkPicture;
import dev.livery.gtk.GtkSnapshot;
import dev.livery.gtk.GtkWidget;
import dev.livery.gtk.gdk.GdkPaintable;
import dev.livery.gtk.gdk.GdkRGBA;
import dev.livery.gtk.gdk.GrapheneSize;
import dev.livery.gtk.gdk.GskFillRule;
import dev.livery.gtk.gdk.GskLineJoin;
import dev.livery.gtk.gdk.GskPath;
import dev.livery.gtk.gdk.GskStroke;
import java.lang.foreign.Arena;
import java.util.List;
import java.util.Objects;

/** A signal's recent past, in the widget's text colour. It takes a sample at each interval, changed or not. */
final class Graph {
    private static final float AREA_OPACITY = 0.3f;

    private final Fields spec;
    private final Surface surface;
    private final GtkPicture picture;
    private final Timer timer = new Timer();
    private final Plot plot;
    private final int width;
    private final int height;
    private List<Float> drawnIn = List.of();

    private Graph(Fields spec, Surface surface) {
        this.spec = spec;
        this.surface = surface;
        picture = surface.owner().keep(GtkPicture.createWithCssName("graph"));
        width = spec.whole("width", 48, 2, Widgets.MAX_SIZE);
        height = spec.whole("height", 16, 2, Widgets.MAX_SIZE);
        int samples = spec.whole("samples", Math.clamp(width / 3, 2, 1000), 2, 1000);
        plot = new Plot(samples, spec.number("min", 0), spec.number("max", Double.NaN));
    }

    static GtkWidget build(Fields spec, Surface surface) {
        Graph graph = new Graph(spec, surface);
        graph.picture.setCanShrink(false);
        graph.picture.setContentFit(GtkContentFit.SCALE_DOWN);
        graph.picture.setValign(GtkAlign.CENTER);
        Accessible.name(graph.picture, "Graph");
        surface.owner().onClose(graph.timer::close);
        // Only a widget in a window knows its colour.
        surface.owner().signals.on(graph.picture, "map", _ -> surface.owner().later(() -> graph.draw(true)));
        graph.tick();
        return graph.picture;
    }

    private void tick() {
        draw(plot.add(Numbers.parse(surface.bound(spec, "bind").orElse(""))));
        // Just after the providers, whose news then share the redraw.
        long period = 1000L * spec.whole("interval", 2, 1, 86_400);
        timer.set(EventLoop.untilNext(period) + Mirror.GATHER_MILLIS - 2, () -> {
            surface.mirror().flush();
            tick();
        });
    }

    private void draw(boolean changed) {
        if (!picture.getMapped() && !drawnIn.isEmpty()) {
            return;
        }
        try (Arena arena = Arena.ofConfined()) {
            GdkRGBA color = new GdkRGBA(arena);
            picture.getColor(color);
            List<Float> channels = List.of(color.red(), color.green(), color.blue(), color.alpha());
            if (!changed && channels.equals(drawnIn)) {
                return;
            }
            drawnIn = channels;
            GtkSnapshot snapshot = GtkSnapshot.create();
            String style = spec.text("style", "area");
            if (style.equals("area")) {
                GdkRGBA faint =
                        new GdkRGBA(arena, color.red(), color.green(), color.blue(), AREA_OPACITY * color.alpha());
                fill(snapshot, plot.area(width, height), faint);
            }
            if (style.equals("bars")) {
                fill(snapshot, plot.bars(width, height), color);
            } else {
                stroke(snapshot, plot.line(width, height), color);
            }
            GdkPaintable paintable = snapshot.freeToPaintable(new GrapheneSize(arena, width, height));
            picture.setPaintable(paintable);
            if (paintable != null) {
                paintable.unref();
            }
        }
    }

    private static void fill(GtkSnapshot snapshot, String outline, GdkRGBA color) {
        GskPath path = Objects.requireNonNull(GskPath.parse(outline), outline);
        snapshot.appendFill(path, GskFillRule.WINDING, color);
        path.unref();
    }

    private static void stroke(GtkSnapshot snapshot, String line, GdkRGBA color) {
        GskPath path = Objects.requireNonNull(GskPath.parse(line), line);
        GskStroke stroke = GskStroke.create(1);
        stroke.setLineJoin(GskLineJoin.ROUND);
        snapshot.appendStroke(path, stroke, color);
        stroke.free();
        path.unref();
    }
}
