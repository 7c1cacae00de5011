package dev.livery.gtk;

import dev.livery.gtk.ffi.Downcall;
import dev.livery.gtk.gdk.GdkRectangle;
import dev.livery.gtk.glib.GObject;
import dev.livery.gtk.glib.GType;
import org.jspecify.annotations.Nullable;

/** A surface that opens beside a widget. */
public class GtkPopover extends GtkNative {
    public GtkPopover(long address) {
        super(address);
    }

    public static GtkPopover create() {
        return new GtkPopover(Downcall.pointer("gtk_popover_new"));
    }

    public static GtkPopover of(org.gnome.gtk.Popover proxy) {
        return new GtkPopover(proxy.handle().address());
    }

    public static boolean isInstance(GObject object) {
        return object.isA(type());
    }

    public static GtkPopover cast(GObject object) {
        return new GtkPopover(object.addressAs(type()));
    }

    private static GType type() {
        return new GType(Downcall.pointer("gtk_popover_get_type"));
    }

    public void popdown() {
        Downcall.call("gtk_popover_popdown", this);
    }

    public void popup() {
        Downcall.call("gtk_popover_popup", this);
    }

    public void setAutohide(boolean autohide) {
        Downcall.call("gtk_popover_set_autohide", this, autohide);
    }

    public void setChild(@Nullable GtkWidget child) {
        Downcall.call("gtk_popover_set_child", this, child);
    }

    public void setHasArrow(boolean hasArrow) {
        Downcall.call("gtk_popover_set_has_arrow", this, hasArrow);
    }

    public void setOffset(int xOffset, int yOffset) {
        Downcall.call("gtk_popover_set_offset", this, xOffset, yOffset);
    }

    public void setPointingTo(@Nullable GdkRectangle rect) {
        Downcall.call("gtk_popover_set_pointing_to", this, rect);
    }

    public void setPosition(GtkPositionType position) {
        Downcall.call("gtk_popover_set_position", this, position);
    }
}
