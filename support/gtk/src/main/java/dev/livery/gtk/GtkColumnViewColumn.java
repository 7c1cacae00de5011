package dev.livery.gtk;

import dev.livery.gtk.ffi.Downcall;
import dev.livery.gtk.glib.GObject;
import org.jspecify.annotations.Nullable;

/** A column of a column view. */
public final class GtkColumnViewColumn extends GObject {
    public GtkColumnViewColumn(long address) {
        super(address);
    }

    /** Takes over the factory. The caller must release the result. */
    public static GtkColumnViewColumn create(GtkSignalListItemFactory factory) {
        return new GtkColumnViewColumn(Downcall.pointer("gtk_column_view_column_new", null, factory));
    }

    public int getFixedWidth() {
        return Downcall.integer("gtk_column_view_column_get_fixed_width", this);
    }

    public void setExpand(boolean expand) {
        Downcall.call("gtk_column_view_column_set_expand", this, expand);
    }

    public void setFixedWidth(int width) {
        Downcall.call("gtk_column_view_column_set_fixed_width", this, width);
    }

    public void setResizable(boolean resizable) {
        Downcall.call("gtk_column_view_column_set_resizable", this, resizable);
    }

    public void setSorter(@Nullable GtkCustomSorter sorter) {
        Downcall.call("gtk_column_view_column_set_sorter", this, sorter);
    }

    public void setTitle(String title) {
        Downcall.call("gtk_column_view_column_set_title", this, title);
    }
}
