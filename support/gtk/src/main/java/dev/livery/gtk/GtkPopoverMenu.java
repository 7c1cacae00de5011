package dev.livery.gtk;

import dev.livery.gtk.ffi.Downcall;
import dev.livery.gtk.glib.GMenuModel;
import java.lang.foreign.MemorySegment;

/** A menu in a popover. */
public final class GtkPopoverMenu extends GtkPopover {
    public GtkPopoverMenu(long address) {
        super(address);
    }

    public static GtkPopoverMenu createFromModelFull(GMenuModel model, GtkPopoverMenuFlags flags) {
        return new GtkPopoverMenu(Downcall.pointer("gtk_popover_menu_new_from_model_full", model, flags));
    }

    public org.gnome.gtk.PopoverMenu proxy() {
        return new org.gnome.gtk.PopoverMenu(MemorySegment.ofAddress(address()));
    }
}
