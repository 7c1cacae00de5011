package dev.livery.gtk;

import dev.livery.gtk.ffi.Downcall;
import dev.livery.gtk.glib.GListModel;
import dev.livery.gtk.glib.GObject;
import dev.livery.gtk.glib.GType;
import java.lang.foreign.MemorySegment;
import org.jspecify.annotations.Nullable;

/** A window, or a surface of layer shell. */
public final class GtkWindow extends GtkRoot {
    public GtkWindow(long address) {
        super(address);
    }

    public static GtkWindow create() {
        return new GtkWindow(Downcall.pointer("gtk_window_new"));
    }

    public static GListModel getToplevels() {
        return new GListModel(Downcall.pointer("gtk_window_get_toplevels"));
    }

    public static GtkWindow of(org.gnome.gtk.Window proxy) {
        return new GtkWindow(proxy.handle().address());
    }

    public static boolean isInstance(GObject object) {
        return object.isA(type());
    }

    public static GtkWindow cast(GObject object) {
        return new GtkWindow(object.addressAs(type()));
    }

    private static GType type() {
        return new GType(Downcall.pointer("gtk_window_get_type"));
    }

    public org.gnome.gtk.Window proxy() {
        return new org.gnome.gtk.Window(MemorySegment.ofAddress(address()));
    }

    public void destroy() {
        Downcall.call("gtk_window_destroy", this);
    }

    public boolean isActive() {
        return Downcall.flag("gtk_window_is_active", this);
    }

    public void setChild(@Nullable GtkWidget child) {
        Downcall.call("gtk_window_set_child", this, child);
    }

    public void setDefaultSize(int width, int height) {
        Downcall.call("gtk_window_set_default_size", this, width, height);
    }

    public void setFocusVisible(boolean setting) {
        Downcall.call("gtk_window_set_focus_visible", this, setting);
    }

    public void setTitle(@Nullable String title) {
        Downcall.call("gtk_window_set_title", this, title);
    }
}
