package dev.livery.gtk;

import dev.livery.gtk.ffi.Downcall;
import dev.livery.gtk.gdk.GdkPaintable;
import dev.livery.gtk.gdk.GdkRGBA;
import dev.livery.gtk.gdk.GraphenePoint;
import dev.livery.gtk.gdk.GrapheneRect;
import dev.livery.gtk.gdk.GrapheneSize;
import dev.livery.gtk.gdk.GskFillRule;
import dev.livery.gtk.gdk.GskPath;
import dev.livery.gtk.gdk.GskStroke;
import dev.livery.gtk.glib.GObject;
import dev.livery.gtk.pango.PangoLayout;
import org.jspecify.annotations.Nullable;

/** A recording of drawing operations. */
public final class GtkSnapshot extends GObject {
    public GtkSnapshot(long address) {
        super(address);
    }

    public static GtkSnapshot create() {
        return new GtkSnapshot(Downcall.pointer("gtk_snapshot_new"));
    }

    public void appendColor(GdkRGBA color, GrapheneRect bounds) {
        Downcall.call("gtk_snapshot_append_color", this, color, bounds);
    }

    public void appendFill(GskPath path, GskFillRule fillRule, GdkRGBA color) {
        Downcall.call("gtk_snapshot_append_fill", this, path, fillRule, color);
    }

    public void appendStroke(GskPath path, GskStroke stroke, GdkRGBA color) {
        Downcall.call("gtk_snapshot_append_stroke", this, path, stroke, color);
    }

    public void appendLayout(PangoLayout layout, GdkRGBA color) {
        Downcall.call("gtk_snapshot_append_layout", this, layout, color);
    }

    /** The caller must release the result. */
    public @Nullable GdkPaintable freeToPaintable(@Nullable GrapheneSize size) {
        long result = Downcall.pointer("gtk_snapshot_free_to_paintable", this, size);
        return result == 0 ? null : new GdkPaintable(result);
    }

    public void restore() {
        Downcall.call("gtk_snapshot_restore", this);
    }

    public void save() {
        Downcall.call("gtk_snapshot_save", this);
    }

    public void translate(GraphenePoint point) {
        Downcall.call("gtk_snapshot_translate", this, point);
    }
}
