package dev.livery.gtk;

import dev.livery.gtk.ffi.Downcall;
import dev.livery.gtk.glib.GObject;
import org.jspecify.annotations.Nullable;

/** A row of a list view, which shows one item after another. */
public final class GtkListItem extends GObject {
    public GtkListItem(long address) {
        super(address);
    }

    public int getPosition() {
        return Downcall.integer("gtk_list_item_get_position", this);
    }

    public void setAccessibleDescription(String description) {
        Downcall.call("gtk_list_item_set_accessible_description", this, description);
    }

    public void setAccessibleLabel(String label) {
        Downcall.call("gtk_list_item_set_accessible_label", this, label);
    }

    public void setChild(@Nullable GtkWidget child) {
        Downcall.call("gtk_list_item_set_child", this, child);
    }
}
