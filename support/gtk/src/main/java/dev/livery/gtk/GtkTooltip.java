package dev.livery.gtk;

import dev.livery.gtk.ffi.Downcall;
import dev.livery.gtk.glib.GObject;

/** A tooltip that is about to show. */
public final class GtkTooltip extends GObject {
    public GtkTooltip(long address) {
        super(address);
    }

    public void setCustom(GtkWidget customWidget) {
        Downcall.call("gtk_tooltip_set_custom", this, customWidget);
    }

    public void setText(String text) {
        Downcall.call("gtk_tooltip_set_text", this, text);
    }
}
