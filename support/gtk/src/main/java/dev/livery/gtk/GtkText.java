package dev.livery.gtk;

import dev.livery.gtk.ffi.Downcall;
import dev.livery.gtk.glib.GObject;
import dev.livery.gtk.glib.GType;

/** The editable text inside an entry. */
public final class GtkText extends GtkWidget {
    public GtkText(long address) {
        super(address);
    }

    public static boolean isInstance(GObject object) {
        return object.isA(type());
    }

    public static GtkText cast(GObject object) {
        return new GtkText(object.addressAs(type()));
    }

    private static GType type() {
        return new GType(Downcall.pointer("gtk_text_get_type"));
    }

    public boolean grabFocusWithoutSelecting() {
        return Downcall.flag("gtk_text_grab_focus_without_selecting", this);
    }
}
