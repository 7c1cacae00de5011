package dev.livery.gtk;

import dev.livery.gtk.ffi.Downcall;
import org.jspecify.annotations.Nullable;

/** The widget at the top of a tree. */
public class GtkRoot extends GtkNative {
    public GtkRoot(long address) {
        super(address);
    }

    public @Nullable GtkWidget getFocus() {
        long result = Downcall.pointer("gtk_root_get_focus", this);
        return result == 0 ? null : new GtkWidget(result);
    }

    public void setFocus(@Nullable GtkWidget focus) {
        Downcall.call("gtk_root_set_focus", this, focus);
    }
}
