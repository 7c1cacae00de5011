package dev.livery.gtk;

import dev.livery.gtk.ffi.Downcall;
import dev.livery.gtk.glib.GType;
import java.lang.foreign.MemorySegment;
import org.jspecify.annotations.Nullable;

/** Children in a row or a column. */
public final class GtkBox extends GtkWidget implements GtkOrientable {
    public GtkBox(long address) {
        super(address);
    }

    public static GtkBox create(GtkOrientation orientation, int spacing) {
        return new GtkBox(Downcall.pointer("gtk_box_new", orientation, spacing));
    }

    public org.gnome.gtk.Box proxy() {
        return new org.gnome.gtk.Box(MemorySegment.ofAddress(address()));
    }

    public void append(GtkWidget child) {
        Downcall.call("gtk_box_append", this, child);
    }

    public void remove(GtkWidget child) {
        Downcall.call("gtk_box_remove", this, child);
    }

    public void setHomogeneous(boolean homogeneous) {
        Downcall.call("gtk_box_set_homogeneous", this, homogeneous);
    }

    public void setSpacing(int spacing) {
        Downcall.call("gtk_box_set_spacing", this, spacing);
    }

    public void reorderChildAfter(GtkWidget child, @Nullable GtkWidget sibling) {
        Downcall.call("gtk_box_reorder_child_after", this, child, sibling);
    }

    /** Makes one whose style node has another name. */
    public static GtkBox createWithCssName(String name) {
        return new GtkBox(construct(new GType(Downcall.pointer("gtk_box_get_type")), "css-name", name));
    }
}
