package dev.livery.gtk;

import dev.livery.gtk.ffi.Downcall;
import dev.livery.gtk.glib.GType;
import java.lang.foreign.MemorySegment;
import org.jspecify.annotations.Nullable;

/** A table that makes widgets only for the rows near the view. */
public final class GtkColumnView extends GtkWidget {
    public GtkColumnView(long address) {
        super(address);
    }

    public static GtkColumnView create() {
        return new GtkColumnView(Downcall.pointer("gtk_column_view_new", (Object) null));
    }

    /** Makes one whose style node has another name. */
    public static GtkColumnView createWithCssName(String name) {
        return new GtkColumnView(construct(new GType(Downcall.pointer("gtk_column_view_get_type")), "css-name", name));
    }

    public org.gnome.gtk.ColumnView proxy() {
        return new org.gnome.gtk.ColumnView(MemorySegment.ofAddress(address()));
    }

    public void appendColumn(GtkColumnViewColumn column) {
        Downcall.call("gtk_column_view_append_column", this, column);
    }

    public void removeColumn(GtkColumnViewColumn column) {
        Downcall.call("gtk_column_view_remove_column", this, column);
    }

    public void scrollTo(int position) {
        Downcall.call("gtk_column_view_scroll_to", this, position, null, GtkListScrollFlags.NONE, null);
    }

    public void setModel(@Nullable GtkSelectionModel model) {
        Downcall.call("gtk_column_view_set_model", this, model);
    }

    public void setReorderable(boolean reorderable) {
        Downcall.call("gtk_column_view_set_reorderable", this, reorderable);
    }

    public void sortByColumn(@Nullable GtkColumnViewColumn column, GtkSortType direction) {
        Downcall.call("gtk_column_view_sort_by_column", this, column, direction);
    }
}
