package dev.livery.gtk;

import dev.livery.gtk.ffi.Downcall;
import dev.livery.gtk.ffi.Memory;
import dev.livery.gtk.gdk.GdkPaintable;
import dev.livery.gtk.glib.GIcon;
import dev.livery.gtk.glib.GObject;
import dev.livery.gtk.glib.GType;
import java.lang.foreign.MemorySegment;
import org.jspecify.annotations.Nullable;

/** An icon. */
public final class GtkImage extends GtkWidget {
    public GtkImage(long address) {
        super(address);
    }

    public static GtkImage create() {
        return new GtkImage(Downcall.pointer("gtk_image_new"));
    }

    public static boolean isInstance(GObject object) {
        return object.isA(type());
    }

    public static GtkImage cast(GObject object) {
        return new GtkImage(object.addressAs(type()));
    }

    private static GType type() {
        return new GType(Downcall.pointer("gtk_image_get_type"));
    }

    public org.gnome.gtk.Image proxy() {
        return new org.gnome.gtk.Image(MemorySegment.ofAddress(address()));
    }

    public void clear() {
        Downcall.call("gtk_image_clear", this);
    }

    public @Nullable String getIconName() {
        return Memory.stringOrNull(Downcall.pointer("gtk_image_get_icon_name", this));
    }

    public void setFromGicon(GIcon icon) {
        Downcall.call("gtk_image_set_from_gicon", this, icon);
    }

    public void setFromIconName(@Nullable String iconName) {
        Downcall.call("gtk_image_set_from_icon_name", this, iconName);
    }

    public void setFromPaintable(@Nullable GdkPaintable paintable) {
        Downcall.call("gtk_image_set_from_paintable", this, paintable);
    }

    public void setPixelSize(int pixelSize) {
        Downcall.call("gtk_image_set_pixel_size", this, pixelSize);
    }
}
