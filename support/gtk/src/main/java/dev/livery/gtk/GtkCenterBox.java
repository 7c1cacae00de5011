package dev.livery.gtk;

import dev.livery.gtk.ffi.Downcall;
import org.jspecify.annotations.Nullable;

/** Three children, of which the middle one is centred. */
public final class GtkCenterBox extends GtkWidget implements GtkOrientable {
    public GtkCenterBox(long address) {
        super(address);
    }

    public static GtkCenterBox create() {
        return new GtkCenterBox(Downcall.pointer("gtk_center_box_new"));
    }

    public void setCenterWidget(@Nullable GtkWidget child) {
        Downcall.call("gtk_center_box_set_center_widget", this, child);
    }

    public void setEndWidget(@Nullable GtkWidget child) {
        Downcall.call("gtk_center_box_set_end_widget", this, child);
    }

    public void setStartWidget(@Nullable GtkWidget child) {
        Downcall.call("gtk_center_box_set_start_widget", this, child);
    }
}
