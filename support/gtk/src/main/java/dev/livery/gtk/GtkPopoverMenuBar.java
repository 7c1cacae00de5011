package dev.livery.gtk;

import dev.livery.gtk.ffi.Downcall;
import dev.livery.gtk.glib.GMenuModel;
import java.lang.foreign.MemorySegment;
import org.jspecify.annotations.Nullable;

/** A row of menus. */
public final class GtkPopoverMenuBar extends GtkWidget {
    public GtkPopoverMenuBar(long address) {
        super(address);
    }

    public static GtkPopoverMenuBar createFromModel(@Nullable GMenuModel model) {
        return new GtkPopoverMenuBar(Downcall.pointer("gtk_popover_menu_bar_new_from_model", model));
    }

    public org.gnome.gtk.PopoverMenuBar proxy() {
        return new org.gnome.gtk.PopoverMenuBar(MemorySegment.ofAddress(address()));
    }
}
