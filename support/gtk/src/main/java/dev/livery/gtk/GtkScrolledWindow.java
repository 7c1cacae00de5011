package dev.livery.gtk;

import dev.livery.gtk.ffi.Downcall;
import dev.livery.gtk.glib.GObject;
import dev.livery.gtk.glib.GType;
import java.lang.foreign.MemorySegment;
import org.jspecify.annotations.Nullable;

/** A view of part of its child. */
public final class GtkScrolledWindow extends GtkWidget {
    public GtkScrolledWindow(long address) {
        super(address);
    }

    public static GtkScrolledWindow create() {
        return new GtkScrolledWindow(Downcall.pointer("gtk_scrolled_window_new"));
    }

    public static boolean isInstance(GObject object) {
        return object.isA(type());
    }

    public static GtkScrolledWindow cast(GObject object) {
        return new GtkScrolledWindow(object.addressAs(type()));
    }

    private static GType type() {
        return new GType(Downcall.pointer("gtk_scrolled_window_get_type"));
    }

    public org.gnome.gtk.ScrolledWindow proxy() {
        return new org.gnome.gtk.ScrolledWindow(MemorySegment.ofAddress(address()));
    }

    public void setChild(@Nullable GtkWidget child) {
        Downcall.call("gtk_scrolled_window_set_child", this, child);
    }

    public void setKineticScrolling(boolean kineticScrolling) {
        Downcall.call("gtk_scrolled_window_set_kinetic_scrolling", this, kineticScrolling);
    }

    public void setMaxContentHeight(int height) {
        Downcall.call("gtk_scrolled_window_set_max_content_height", this, height);
    }

    public void setMaxContentWidth(int width) {
        Downcall.call("gtk_scrolled_window_set_max_content_width", this, width);
    }

    public void setMinContentHeight(int height) {
        Downcall.call("gtk_scrolled_window_set_min_content_height", this, height);
    }

    public void setMinContentWidth(int width) {
        Downcall.call("gtk_scrolled_window_set_min_content_width", this, width);
    }

    public void setOverlayScrolling(boolean overlayScrolling) {
        Downcall.call("gtk_scrolled_window_set_overlay_scrolling", this, overlayScrolling);
    }

    public void setPolicy(GtkPolicyType hscrollbarPolicy, GtkPolicyType vscrollbarPolicy) {
        Downcall.call("gtk_scrolled_window_set_policy", this, hscrollbarPolicy, vscrollbarPolicy);
    }

    public void setPropagateNaturalHeight(boolean propagate) {
        Downcall.call("gtk_scrolled_window_set_propagate_natural_height", this, propagate);
    }

    public void setPropagateNaturalWidth(boolean propagate) {
        Downcall.call("gtk_scrolled_window_set_propagate_natural_width", this, propagate);
    }
}
