package dev.livery.gtk.gdk;

import dev.livery.gtk.ffi.Downcall;
import dev.livery.gtk.glib.GObject;
import dev.livery.gtk.glib.GType;
import org.jspecify.annotations.Nullable;

/** A surface that is placed beside its parent. */
public final class GdkPopup extends GdkSurface {
    public GdkPopup(long address) {
        super(address);
    }

    public static boolean isInstance(GObject object) {
        return object.isA(type());
    }

    public static GdkPopup cast(GObject object) {
        return new GdkPopup(object.addressAs(type()));
    }

    private static GType type() {
        return new GType(Downcall.pointer("gdk_popup_get_type"));
    }

    public @Nullable GdkSurface getParent() {
        long result = Downcall.pointer("gdk_popup_get_parent", this);
        return result == 0 ? null : new GdkSurface(result);
    }

    public int getPositionX() {
        return Downcall.integer("gdk_popup_get_position_x", this);
    }

    public int getPositionY() {
        return Downcall.integer("gdk_popup_get_position_y", this);
    }
}
