package dev.livery.gtk;

import dev.livery.gtk.ffi.Downcall;
import org.jspecify.annotations.Nullable;

/** A button that opens a popover. */
public final class GtkMenuButton extends GtkWidget {
    public GtkMenuButton(long address) {
        super(address);
    }

    public static GtkMenuButton create() {
        return new GtkMenuButton(Downcall.pointer("gtk_menu_button_new"));
    }

    public void popup() {
        Downcall.call("gtk_menu_button_popup", this);
    }

    public void setChild(@Nullable GtkWidget child) {
        Downcall.call("gtk_menu_button_set_child", this, child);
    }

    public void setHasFrame(boolean hasFrame) {
        Downcall.call("gtk_menu_button_set_has_frame", this, hasFrame);
    }

    public void setPopover(@Nullable GtkPopover popover) {
        Downcall.call("gtk_menu_button_set_popover", this, popover);
    }
}
