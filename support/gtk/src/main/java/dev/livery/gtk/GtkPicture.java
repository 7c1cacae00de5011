package dev.livery.gtk;

import dev.livery.gtk.ffi.Downcall;
import dev.livery.gtk.gdk.GdkPaintable;
import dev.livery.gtk.glib.GType;
import java.lang.foreign.MemorySegment;
import org.jspecify.annotations.Nullable;

/** An image of any size. */
public final class GtkPicture extends GtkWidget {
    public GtkPicture(long address) {
        super(address);
    }

    public static GtkPicture create() {
        return new GtkPicture(Downcall.pointer("gtk_picture_new"));
    }

    public static GtkPicture of(org.gnome.gtk.Picture proxy) {
        return new GtkPicture(proxy.handle().address());
    }

    private static GType type() {
        return new GType(Downcall.pointer("gtk_picture_get_type"));
    }

    public org.gnome.gtk.Picture proxy() {
        return new org.gnome.gtk.Picture(MemorySegment.ofAddress(address()));
    }

    public void setCanShrink(boolean canShrink) {
        Downcall.call("gtk_picture_set_can_shrink", this, canShrink);
    }

    public void setContentFit(GtkContentFit contentFit) {
        Downcall.call("gtk_picture_set_content_fit", this, contentFit);
    }

    public void setPaintable(@Nullable GdkPaintable paintable) {
        Downcall.call("gtk_picture_set_paintable", this, paintable);
    }

    /** Makes one whose style node has another name. */
    public static GtkPicture createWithCssName(String name) {
        return new GtkPicture(construct(type(), "css-name", name));
    }
}
