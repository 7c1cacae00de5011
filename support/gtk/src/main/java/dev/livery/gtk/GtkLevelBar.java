package dev.livery.gtk;

import dev.livery.gtk.ffi.Downcall;
import org.jspecify.annotations.Nullable;

/** A bar that shows a level. */
public final class GtkLevelBar extends GtkWidget implements GtkOrientable {
    public GtkLevelBar(long address) {
        super(address);
    }

    public static GtkLevelBar create() {
        return new GtkLevelBar(Downcall.pointer("gtk_level_bar_new"));
    }

    public void removeOffsetValue(@Nullable String name) {
        Downcall.call("gtk_level_bar_remove_offset_value", this, name);
    }

    public void setInverted(boolean inverted) {
        Downcall.call("gtk_level_bar_set_inverted", this, inverted);
    }

    public void setValue(double value) {
        Downcall.call("gtk_level_bar_set_value", this, value);
    }
}
