package dev.livery.gtk;

import dev.livery.gtk.ffi.Downcall;
import dev.livery.gtk.glib.GType;
import org.jspecify.annotations.Nullable;

/** Children on top of one another. */
public final class GtkOverlay extends GtkWidget {
    public GtkOverlay(long address) {
        super(address);
    }

    public static GtkOverlay create() {
        return new GtkOverlay(Downcall.pointer("gtk_overlay_new"));
    }

    private static GType type() {
        return new GType(Downcall.pointer("gtk_overlay_get_type"));
    }

    public void addOverlay(GtkWidget widget) {
        Downcall.call("gtk_overlay_add_overlay", this, widget);
    }

    public void setChild(@Nullable GtkWidget child) {
        Downcall.call("gtk_overlay_set_child", this, child);
    }

    public void setMeasureOverlay(GtkWidget widget, boolean measure) {
        Downcall.call("gtk_overlay_set_measure_overlay", this, widget, measure);
    }

    /** Makes one whose style node has another name. */
    public static GtkOverlay createWithCssName(String name) {
        return new GtkOverlay(construct(type(), "css-name", name));
    }
}
